package io.github.laravelspring.view.autoconfigure;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Where Blade templates are, and whether they are watched.
 *
 * @param enabled whether to configure views
 * @param paths folders of Blade templates, in the order in which they are searched
 * @param reload whether to notice changed templates; by default, only in debug mode or the local environment
 */
@ConfigurationProperties("laravel.view")
public record LaravelViewProperties(
        @DefaultValue("true") boolean enabled,
        @DefaultValue("classpath:views/") List<String> paths,
        @Nullable Boolean reload) {}
