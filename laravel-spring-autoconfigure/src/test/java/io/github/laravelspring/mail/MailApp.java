package io.github.laravelspring.mail;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.cache.autoconfigure.LaravelCacheAutoConfiguration;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.httpclient.autoconfigure.LaravelHttpClientAutoConfiguration;
import io.github.laravelspring.mail.autoconfigure.LaravelMailAutoConfiguration;
import io.github.laravelspring.notifications.autoconfigure.LaravelNotificationAutoConfiguration;
import io.github.laravelspring.queue.autoconfigure.LaravelQueueAutoConfiguration;
import io.github.laravelspring.translation.autoconfigure.LaravelTranslationAutoConfiguration;
import io.github.laravelspring.view.autoconfigure.LaravelViewAutoConfiguration;
import java.util.List;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

/** An application with mail and notifications, whose default mailer keeps its messages. */
public final class MailApp {

    public static final String[] SETTINGS = {
        "laravel.app.name=Parcel Post",
        "laravel.mail.default=array",
        "laravel.view.paths=classpath:mail-views/",
        "laravel.codec.packages=io.github.laravelspring.mail.fixtures,io.github.laravelspring.notifications.fixtures"
    };

    private MailApp() {}

    public static ApplicationContextRunner runner() {
        return new ApplicationContextRunner()
                .withUserConfiguration(Components.class)
                .withPropertyValues(SETTINGS);
    }

    public static List<EmailMessage> messages() {
        return ((ArrayTransport) Mail.mailer("array").transport()).messages();
    }

    public static EmailMessage onlyMessage() {
        assertThat(messages()).hasSize(1);
        return messages().get(0);
    }

    @ImportAutoConfiguration({
        LaravelFoundationAutoConfiguration.class,
        LaravelTranslationAutoConfiguration.class,
        LaravelViewAutoConfiguration.class,
        LaravelHttpClientAutoConfiguration.class,
        LaravelCacheAutoConfiguration.class,
        LaravelQueueAutoConfiguration.class,
        LaravelMailAutoConfiguration.class,
        LaravelNotificationAutoConfiguration.class
    })
    public static class Components {}
}
