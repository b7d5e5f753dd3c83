package io.github.laravelspring.foundation.autoconfigure;

import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * What Laravel keeps in {@code config/app.php}.
 *
 * @param enabled whether laravel-spring starts at all
 * @param name the application's name, as mail and pages show it
 * @param env the environment's name; by default "local" or "testing" under such a Spring profile, else "production"
 * @param debug whether error pages show the exception, the source and the request
 * @param url the application's root URL, for links that are made outside a request
 * @param assetUrl the root URL of assets, when they are not served by the application
 * @param timezone the zone of the application's clock
 * @param locale the default locale
 * @param fallbackLocale the locale for lines that the current one lacks
 * @param key the encryption and signing key, as "key:generate" makes it
 * @param cipher the cipher for new encrypted values
 * @param previousKeys earlier keys, still tried for decrypting and for checking signatures
 * @param providers service providers that are not beans
 * @param dontDiscover the providers in jars to leave out, by class or Java package; "*" is all
 * @param basePath the folder that the application's relative paths start from
 * @param storagePath the folder for files that the application writes
 */
@ConfigurationProperties("laravel.app")
public record LaravelAppProperties(
        @DefaultValue("true") boolean enabled,
        @DefaultValue("Laravel") String name,
        @Nullable String env,
        @DefaultValue("false") boolean debug,
        @DefaultValue("http://localhost") String url,
        @Nullable String assetUrl,
        @DefaultValue("UTC") ZoneId timezone,
        @DefaultValue("en") String locale,
        @DefaultValue("en") String fallbackLocale,
        @Nullable String key,
        @DefaultValue("AES-256-CBC") String cipher,
        @DefaultValue List<String> previousKeys,
        @DefaultValue List<Class<?>> providers,
        @DefaultValue List<String> dontDiscover,
        @DefaultValue(".") String basePath,
        @DefaultValue("storage") String storagePath) {

    /** Leaves the keys out. */
    @Override
    public String toString() {
        return "LaravelAppProperties[name=" + name + ", env=" + env + ", url=" + url + "]";
    }
}
