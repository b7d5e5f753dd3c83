package io.github.laravelspring.storage;

import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.storage.autoconfigure.LaravelStorageAutoConfiguration;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.ssl.SslAutoConfiguration;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/** An application with little besides disks. */
@ImportAutoConfiguration({
    LaravelFoundationAutoConfiguration.class,
    LaravelStorageAutoConfiguration.class,
    SslAutoConfiguration.class
})
final class StorageApp {
    private StorageApp() {}

    static ConfigurableApplicationContext start(Path base, Map<String, String> properties) {
        AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();
        TestPropertyValues.of(properties).and("laravel.app.base-path=" + base).applyTo(context);
        context.register(StorageApp.class);
        context.refresh();
        return context;
    }

    /** The properties of one disk. */
    static Map<String, String> disk(String name, Map<String, ?> settings) {
        Map<String, String> properties = new HashMap<>();
        settings.forEach((key, value) -> properties.put("laravel.storage.disks." + name + "." + key, value.toString()));
        return properties;
    }
}
