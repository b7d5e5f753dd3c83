package io.github.laravelspring.mail.autoconfigure;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.autoconfigure.ConditionalOnComponent;
import io.github.laravelspring.foundation.autoconfigure.LaravelAppProperties;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.foundation.codec.StoredType;
import io.github.laravelspring.mail.Address;
import io.github.laravelspring.mail.MailDelivery;
import io.github.laravelspring.mail.MailManager;
import io.github.laravelspring.mail.MailerSettings;
import io.github.laravelspring.mail.internal.DefaultMailManager;
import io.github.laravelspring.mail.internal.MailComposer;
import io.github.laravelspring.mail.internal.MailThemes;
import io.github.laravelspring.mail.internal.MailerRegistry;
import io.github.laravelspring.mail.internal.MarkdownParser;
import io.github.laravelspring.mail.internal.SendQueuedMail;
import io.github.laravelspring.view.ViewContributor;
import io.github.laravelspring.view.autoconfigure.LaravelViewProperties;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Bean;

/** Provides the {@link MailManager}. With no settings, mail goes to the log. */
@AutoConfiguration(after = LaravelFoundationAutoConfiguration.class)
@ConditionalOnComponent("mail")
@EnableConfigurationProperties(LaravelMailProperties.class)
public final class LaravelMailAutoConfiguration {

    private static final List<String> BUILT_IN_MAILERS =
            List.of("log", "array", "smtp", "sendmail", "mailgun", "postmark", "ses");

    @Bean
    @ConditionalOnMissingBean
    MailManager laravelMailManager(
            Application application, LaravelMailProperties properties, LaravelAppProperties app) {
        Binder binder = Binder.get(application.context().getEnvironment());
        List<String> viewPaths =
                binder.bindOrCreate("laravel.view", LaravelViewProperties.class).paths();
        MailThemes themes = new MailThemes(
                application.context(), viewPaths, properties.markdown().theme());
        MailComposer composer = new MailComposer(
                application,
                themes,
                sender(properties.from(), app.name()),
                properties.replyTo().toAddress("reply-to", "").stream().toList());
        MailerRegistry registry = new MailerRegistry(application, mailers(properties));
        MailManager manager = new DefaultMailManager(application, registry, composer, properties.defaultMailer());
        properties.to().toAddress("to", "").ifPresent(manager::alwaysTo);
        application.booted(() -> verify(properties, registry, themes));
        return manager;
    }

    @Bean
    ViewContributor laravelMailTemplates() {
        return templates ->
                templates.staticMethod("Markdown", "parse", arguments -> MarkdownParser.parse(arguments.string(0)));
    }

    @Bean
    StoredType laravelAddressType() {
        return new StoredType("mail-address", Address.class);
    }

    @Bean
    StoredType laravelMailDeliveryType() {
        return new StoredType("mail-delivery", MailDelivery.class);
    }

    @Bean
    StoredType laravelQueuedMailType() {
        return new StoredType("queued-mail", SendQueuedMail.class);
    }

    private static Address sender(LaravelMailProperties.Mailbox from, String applicationName) {
        return from.toAddress("from", applicationName)
                .orElseGet(() -> new Address("hello@example.com", Objects.toString(from.name(), applicationName)));
    }

    private static Map<String, MailerSettings> mailers(LaravelMailProperties properties) {
        MailerSettings defaults = new Binder(List.of()).bindOrCreate("mailer", MailerSettings.class);
        Map<String, MailerSettings> mailers = new LinkedHashMap<>(properties.mailers());
        BUILT_IN_MAILERS.forEach(name -> mailers.putIfAbsent(name, defaults));
        return mailers;
    }

    private static void verify(LaravelMailProperties properties, MailerRegistry registry, MailThemes themes) {
        registry.transport(properties.defaultMailer());
        properties.mailers().keySet().forEach(registry::transport);
        if (!properties.markdown().theme().equals("default")) {
            themes.verify();
        }
    }
}
