package io.github.laravelspring.view.autoconfigure;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.autoconfigure.ConditionalOnComponent;
import io.github.laravelspring.foundation.autoconfigure.LaravelAppProperties;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.view.ViewContributor;
import io.github.laravelspring.view.internal.ViewEngine;
import io.github.laravelspring.view.internal.vite.BuildFiles;
import io.github.laravelspring.view.internal.vite.ManifestViteAssets;
import io.github.laravelspring.view.internal.vite.MixAssets;
import io.github.laravelspring.view.internal.vite.ViteSettings;
import io.github.laravelspring.view.vite.ViteAssets;
import java.util.Objects;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.DefaultResourceLoader;

@Configuration(proxyBeanMethods = false)
@ConditionalOnComponent("vite")
@EnableConfigurationProperties(LaravelViteProperties.class)
class ViteConfiguration {

    @Bean
    @ConditionalOnMissingBean
    ViteAssets laravelViteAssets(
            Application application, LaravelAppProperties app, LaravelViteProperties vite, ViewEngine engine) {
        String root = Str.finish(Objects.requireNonNullElse(app.assetUrl(), ""), "/");
        return new ManifestViteAssets(
                application,
                new ViteSettings(vite.hotFile(), vite.buildDirectory(), vite.manifest(), vite.stubbed()),
                buildFiles(application, vite),
                path -> engine.hasFunction("asset") ? String.valueOf(engine.call("asset", path)) : root + path);
    }

    @Bean
    ViewContributor laravelViteContributor(Application application) {
        return templates -> templates.facade("Vite", ViteAssets.class, () -> application.make(ViteAssets.class));
    }

    @Bean
    ViewContributor laravelMixContributor(Application application, LaravelViteProperties vite) {
        MixAssets mix = new MixAssets(buildFiles(application, vite), application.basePath(vite.hotFile()));
        return templates -> templates.function(
                "mix", arguments -> vite.stubbed() ? "" : mix.url(arguments.string(0), arguments.string(1)));
    }

    private static BuildFiles buildFiles(Application application, LaravelViteProperties vite) {
        return new BuildFiles(new DefaultResourceLoader(application.context().getClassLoader()), vite.publicPaths());
    }
}
