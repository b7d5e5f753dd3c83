package io.github.laravelspring.foundation.autoconfigure;

import java.util.List;
import java.util.Map;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * Which classes cache values, session values and jobs may contain.
 *
 * @param packages packages whose classes may be stored, beside the application's own
 * @param aliases for each former class name, written in square brackets, the class's present name
 */
@ConfigurationProperties("laravel.codec")
public record LaravelCodecProperties(
        @DefaultValue List<String> packages, @DefaultValue Map<String, String> aliases) {}
