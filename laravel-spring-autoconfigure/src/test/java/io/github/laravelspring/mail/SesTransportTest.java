package io.github.laravelspring.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.testsupport.TestAws;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import software.amazon.awssdk.services.sesv2.SesV2Client;
import tools.jackson.databind.JsonNode;

class SesTransportTest extends RawMimeTransportContract {

    @AutoClose
    private final MailApiServer ses = new MailApiServer("{\"MessageId\":\"0100-abc\"}");

    @Override
    ApplicationContextRunner app() {
        return ses.app("ses", "options.configuration-set-name=shop", "options.email-tags.team=sales")
                .withPropertyValues(TestAws.account(ses.port()).toArray(String[]::new))
                .withPropertyValues("laravel.aws.token=temporary");
    }

    @Override
    byte[] source() {
        return Base64.getDecoder().decode(ses.json().at("/Content/Raw/Data").asString());
    }

    @Override
    List<String> deliveredTo() {
        return ses.json()
                .at("/Destination/ToAddresses")
                .valueStream()
                .map(JsonNode::asString)
                .toList();
    }

    @Test
    void theRequestIsSignedAndCarriesOptionsAndTags() {
        app().run(context -> {
            SentMessage sent = Mail.raw("x", mail -> mail.to("a@example.com").metadata("order", 7));

            assertThat(ses.target).isEqualTo("POST /v2/email/outbound-emails");
            assertThat(ses.header("Authorization")).contains("AWS4-HMAC-SHA256", "/us-east-1/ses/aws4_request");
            assertThat(ses.header("X-Amz-Security-Token")).isEqualTo("temporary");
            assertThat(ses.json().get("ConfigurationSetName").asString()).isEqualTo("shop");
            assertThat(ses.json().get("EmailTags").toString())
                    .isEqualTo("[{\"Name\":\"team\",\"Value\":\"sales\"},{\"Name\":\"order\",\"Value\":\"7\"}]");
            assertThat(sent.messageId()).isEqualTo("0100-abc");
        });
    }

    @ParameterizedTest
    @CsvSource({"400,MessageRejected,", "429,TooManyRequestsException,PT10S"})
    void aRefusalIsQuoted(int status, String type, Duration pause) {
        ses.status = status;
        ses.replyHeaders = Map.of("x-amzn-ErrorType", type);
        ses.reply = "{\"message\":\"Not today\"}";
        app().withBean(
                        SesV2Client.class,
                        () -> TestAws.on(ses.port(), SesV2Client.builder())
                                .overrideConfiguration(
                                        client -> client.retryStrategy(retries -> retries.maxAttempts(1)))
                                .build())
                .run(context -> assertThatThrownBy(() -> Mail.raw("x", mail -> mail.to("a@example.com")))
                        .hasMessageContaining("Not today")
                        .isInstanceOfSatisfying(
                                MailTransportException.class,
                                refusal -> assertThat(refusal.retryAfter()).isEqualTo(pause)));
    }

    @Test
    void anUnknownOptionOrAMissingJarStopsStartUp() {
        ses.app("ses", "options.colour=red")
                .run(context -> assertThat(context).getFailure().hasStackTraceContaining("\"colour\""));
        app().withClassLoader(new FilteredClassLoader("software.amazon"))
                .run(context ->
                        assertThat(context).getFailure().hasStackTraceContaining("software.amazon.awssdk:sesv2"));
    }
}
