package io.github.laravelspring.storage.autoconfigure;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.autoconfigure.ConditionalOnComponent;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.http.ResponseSender;
import io.github.laravelspring.http.autoconfigure.LaravelHttpAutoConfiguration;
import io.github.laravelspring.storage.Disk;
import io.github.laravelspring.storage.DiskSettings;
import io.github.laravelspring.storage.StorageManager;
import io.github.laravelspring.storage.console.StorageLinkCommand;
import io.github.laravelspring.storage.internal.DefaultStorageManager;
import io.github.laravelspring.storage.internal.DiskProfiles;
import io.github.laravelspring.storage.internal.FakedDisks;
import io.github.laravelspring.storage.internal.TemplateDisk;
import io.github.laravelspring.view.ViewContributor;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.web.servlet.HandlerMapping;

/** Sets up the disks. None is touched until it is used. */
@AutoConfiguration(after = {LaravelFoundationAutoConfiguration.class, LaravelHttpAutoConfiguration.class})
@ConditionalOnComponent("storage")
@ConditionalOnClass(name = "org.springframework.web.multipart.MultipartFile")
@EnableConfigurationProperties(LaravelStorageProperties.class)
public final class LaravelStorageAutoConfiguration {
    @Bean
    FakedDisks laravelFakedDisks() {
        return new FakedDisks(Map.of());
    }

    @Bean
    @ConditionalOnMissingBean(StorageManager.class)
    DefaultStorageManager laravelStorageManager(
            Application application, LaravelStorageProperties properties, Environment environment) {
        String root =
                environment.getProperty("laravel.app.url", environment.getProperty("server.servlet.context-path", ""));
        DefaultStorageManager disks = new DefaultStorageManager(
                application,
                properties.defaultDisk(),
                new DiskProfiles(properties.disks(), root),
                DiskDrivers.of(application));
        application.booted(() -> properties.disksInUse().forEach(disks::verify));
        return disks;
    }

    @Bean
    @ConditionalOnMissingBean
    Disk laravelDisk(StorageManager disks) {
        return disks.defaultDisk();
    }

    @Bean
    ViewContributor laravelDisksInTemplates(StorageManager disks, ObjectProvider<Disk> disk) {
        return templates ->
                templates.facade("Storage", TemplateDisk.class, () -> new TemplateDisk(disks, disk.getObject()));
    }

    @Bean
    StorageLinkCommand laravelStorageLinkCommand(
            Application application, StorageManager disks, LaravelStorageProperties properties) {
        return new StorageLinkCommand(() -> {
            if (properties.links().isEmpty()) {
                return Map.of(
                        application.basePath("public/storage"),
                        Path.of(disks.disk("public").path("")));
            }
            Map<Path, Path> links = new LinkedHashMap<>();
            properties
                    .links()
                    .forEach(link -> links.put(application.basePath(link.link()), application.basePath(link.target())));
            return links;
        });
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    @ConditionalOnBean(ResponseSender.class)
    static class Serving {
        @Bean
        @Conditional(OnServedDisk.class)
        HandlerMapping laravelServedDisks(
                Application application,
                ObjectProvider<DefaultStorageManager> configured,
                LaravelStorageProperties properties) {
            return new ServedDisks(
                    application,
                    configured.stream()
                            .flatMap(disks ->
                                    properties.disks().keySet().stream().map(disks::profile))
                            .filter(profile -> profile.settings().serve())
                            .toList());
        }
    }

    /** An application that serves no disk gets no handler mapping. */
    static final class OnServedDisk implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return Binder.get(context.getEnvironment())
                    .bind("laravel.storage.disks", Bindable.mapOf(String.class, DiskSettings.class))
                    .map(disks -> disks.values().stream()
                            .filter(DiskSettings::serve)
                            .findAny()
                            .orElse(null))
                    .isBound();
        }
    }
}
