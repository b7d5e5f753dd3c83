package io.github.laravelspring.mail.transport;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.foundation.autoconfigure.AwsClients;
import io.github.laravelspring.mail.EmailMessage;
import io.github.laravelspring.mail.MailTransport;
import io.github.laravelspring.mail.MailTransportException;
import io.github.laravelspring.mail.MailerSettings;
import io.github.laravelspring.mail.SentMessage;
import io.github.laravelspring.support.Str;
import java.time.Clock;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import software.amazon.awssdk.awscore.exception.AwsServiceException;
import software.amazon.awssdk.core.SdkBytes;
import software.amazon.awssdk.core.exception.SdkException;
import software.amazon.awssdk.services.sesv2.SesV2Client;
import software.amazon.awssdk.services.sesv2.model.MessageTag;
import software.amazon.awssdk.services.sesv2.model.SendEmailRequest;

/** Sends whole MIME messages through version 2 of Amazon SES's API. */
public final class SesTransport implements MailTransport {

    private static final String TAG_OPTION = "email-tags.";
    private static final Duration THROTTLED_PAUSE = Duration.ofSeconds(10);
    private static final Map<String, BiConsumer<SendEmailRequest.Builder, String>> OPTIONS = Map.of(
            "configuration-set-name", SendEmailRequest.Builder::configurationSetName,
            "from-email-address-identity-arn", SendEmailRequest.Builder::fromEmailAddressIdentityArn,
            "feedback-forwarding-email-address", SendEmailRequest.Builder::feedbackForwardingEmailAddress,
            "feedback-forwarding-email-address-identity-arn",
                    SendEmailRequest.Builder::feedbackForwardingEmailAddressIdentityArn,
            "endpoint-id", SendEmailRequest.Builder::endpointId,
            "tenant-name", SendEmailRequest.Builder::tenantName);

    private final Supplier<SesV2Client> client;
    private final SendEmailRequest template;
    private final Map<String, String> tags = new LinkedHashMap<>();
    private final Clock clock;

    private SesTransport(Supplier<SesV2Client> client, MailerSettings settings, Clock clock) {
        this.client = client;
        this.clock = clock;
        SendEmailRequest.Builder request =
                SendEmailRequest.builder().overrideConfiguration(limits -> limits.apiCallTimeout(settings.timeout()));
        settings.options().forEach((name, value) -> {
            if (name.startsWith(TAG_OPTION)) {
                tags.put(name.substring(TAG_OPTION.length()), value);
            } else {
                option(name).accept(request, value);
            }
        });
        this.template = request.build();
    }

    public static MailTransport of(MailerSettings settings, Application application) {
        return new SesTransport(
                application.make(AwsClients.class).lazily(SesV2Client.class, null, SesV2Client::builder),
                settings,
                application.clock());
    }

    @Override
    public SentMessage send(EmailMessage message) {
        RawMessage raw = RawMessage.of(message, clock.instant());
        SendEmailRequest request = template.toBuilder()
                .destination(destination -> destination.toAddresses(raw.recipients()))
                .content(content -> content.raw(mime ->
                        mime.data(SdkBytes.fromByteArrayUnsafe(raw.source().getByteArray()))))
                .emailTags(tagsOf(message))
                .build();
        try {
            return new SentMessage(message, client.get().sendEmail(request).messageId());
        } catch (SdkException failure) {
            boolean throttled = failure instanceof AwsServiceException refusal && refusal.isThrottlingException();
            throw new MailTransportException(
                    "SES did not take the message: " + failure.getMessage(),
                    throttled ? THROTTLED_PAUSE : null,
                    failure);
        }
    }

    private List<MessageTag> tagsOf(EmailMessage message) {
        Map<String, String> all = new LinkedHashMap<>(tags);
        all.putAll(message.metadata());
        return all.entrySet().stream()
                .map(tag -> MessageTag.builder()
                        .name(tag.getKey())
                        .value(tag.getValue())
                        .build())
                .toList();
    }

    private static BiConsumer<SendEmailRequest.Builder, String> option(String name) {
        BiConsumer<SendEmailRequest.Builder, String> setter = OPTIONS.get(Str.kebab(name));
        if (setter == null) {
            throw new MisconfigurationException(
                    "An SES mailer has the unknown option \"" + name + "\".",
                    "Use email-tags.<name> or one of " + new TreeSet<>(OPTIONS.keySet()) + ".");
        }
        return setter;
    }
}
