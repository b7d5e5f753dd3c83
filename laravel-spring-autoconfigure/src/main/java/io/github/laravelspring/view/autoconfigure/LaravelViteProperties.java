package io.github.laravelspring.view.autoconfigure;

import java.util.List;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Where {@code laravel-vite-plugin} leaves its files. The defaults are the plugin's own.
 *
 * @param enabled whether to configure Vite's tags
 * @param publicPaths the folders that are served at the root URL, in the order in which they are searched
 * @param buildDirectory the folder of the build, inside a public folder
 * @param manifest the manifest's name, inside the build's folder
 * @param hotFile the file that the development server writes its URL to, from the application's base path
 * @param stubbed whether every tag and URL is empty, so that tests need no build
 */
@ConfigurationProperties("laravel.vite")
public record LaravelViteProperties(
        @DefaultValue("true") boolean enabled,

        @DefaultValue({"classpath:static/", "classpath:public/", "file:public/"})
        List<String> publicPaths,

        @DefaultValue("build") String buildDirectory,
        @DefaultValue("manifest.json") String manifest,
        @DefaultValue("public/hot") String hotFile,
        @DefaultValue("false") boolean stubbed) {}
