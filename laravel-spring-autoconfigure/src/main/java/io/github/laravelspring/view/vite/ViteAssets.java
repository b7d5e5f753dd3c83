package io.github.laravelspring.view.vite;

import io.github.laravelspring.foundation.Swappable;
import io.github.laravelspring.support.HtmlString;
import io.github.laravelspring.support.Htmlable;
import io.github.laravelspring.support.Macro;
import io.github.laravelspring.support.Macroable;
import io.github.laravelspring.view.ViewException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes the tags of {@code @vite}. Thread-safe: a setting lasts until the current request or job ends or, when it is
 * made outside any, for good. A missing manifest or entry is a {@link ViewException}.
 */
@Swappable
public interface ViteAssets extends Htmlable, Macroable {

    /** The tags that load the entry points, with their imports and style sheets. */
    HtmlString tags(List<String> entryPoints, @Nullable String buildDirectory);

    /** The versioned URL of a file that Vite has processed. */
    String asset(String source, @Nullable String buildDirectory);

    /** The script that React's fast refresh needs before any other; empty unless the development server runs. */
    HtmlString reactRefresh();

    boolean isRunningHot();

    /** Puts the nonce, or for null a random one, on every tag, and gives it. */
    String useCspNonce(@Nullable String nonce);

    @Nullable
    String cspNonce();

    /** Names the key of a manifest's entry that holds its hash; null leaves hashes out. */
    ViteAssets useIntegrityKey(@Nullable String key);

    /** Adds attributes to script tags. True writes a name alone, and false leaves the attribute out. */
    ViteAssets useScriptTagAttributes(Function<ViteTag, Map<String, ?>> attributes);

    ViteAssets useStyleTagAttributes(Function<ViteTag, Map<String, ?>> attributes);

    /** A relative path starts at the application's base path. */
    ViteAssets useHotFile(String path);

    ViteAssets useBuildDirectory(String directory);

    ViteAssets useManifestFilename(String filename);

    /** Sets what {@link #toHtml} loads. */
    ViteAssets withEntryPoints(List<String> entryPoints);

    /** Makes every tag and URL empty, so that tests need no build. */
    ViteAssets withoutVite();

    /** Adds a method that templates call as {@code Vite::name()}, for good. */
    void macro(String name, Macro<ViteAssets> macro);

    default ViteAssets useScriptTagAttributes(Map<String, ?> attributes) {
        return useScriptTagAttributes(tag -> attributes);
    }

    default ViteAssets useStyleTagAttributes(Map<String, ?> attributes) {
        return useStyleTagAttributes(tag -> attributes);
    }
}
