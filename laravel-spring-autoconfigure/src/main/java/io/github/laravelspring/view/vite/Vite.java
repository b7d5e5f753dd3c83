package io.github.laravelspring.view.vite;

import io.github.laravelspring.foundation.Facade;
import io.github.laravelspring.support.HtmlString;
import io.github.laravelspring.support.Macro;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The facade of {@link ViteAssets}. */
public final class Vite {

    private Vite() {}

    public static HtmlString tags(String... entryPoints) {
        return assets().tags(List.of(entryPoints), null);
    }

    public static String asset(String source) {
        return assets().asset(source, null);
    }

    public static String asset(String source, String buildDirectory) {
        return assets().asset(source, buildDirectory);
    }

    public static boolean isRunningHot() {
        return assets().isRunningHot();
    }

    public static String useCspNonce() {
        return assets().useCspNonce(null);
    }

    public static String useCspNonce(String nonce) {
        return assets().useCspNonce(nonce);
    }

    public static @Nullable String cspNonce() {
        return assets().cspNonce();
    }

    public static ViteAssets useIntegrityKey(@Nullable String key) {
        return assets().useIntegrityKey(key);
    }

    public static ViteAssets useScriptTagAttributes(Map<String, ?> attributes) {
        return assets().useScriptTagAttributes(attributes);
    }

    public static ViteAssets useScriptTagAttributes(Function<ViteTag, Map<String, ?>> attributes) {
        return assets().useScriptTagAttributes(attributes);
    }

    public static ViteAssets useStyleTagAttributes(Map<String, ?> attributes) {
        return assets().useStyleTagAttributes(attributes);
    }

    public static ViteAssets useStyleTagAttributes(Function<ViteTag, Map<String, ?>> attributes) {
        return assets().useStyleTagAttributes(attributes);
    }

    public static ViteAssets useHotFile(String path) {
        return assets().useHotFile(path);
    }

    public static ViteAssets useBuildDirectory(String directory) {
        return assets().useBuildDirectory(directory);
    }

    public static ViteAssets useManifestFilename(String filename) {
        return assets().useManifestFilename(filename);
    }

    public static ViteAssets withEntryPoints(String... entryPoints) {
        return assets().withEntryPoints(List.of(entryPoints));
    }

    public static ViteAssets withoutVite() {
        return assets().withoutVite();
    }

    public static void macro(String name, Macro<ViteAssets> macro) {
        assets().macro(name, macro);
    }

    private static ViteAssets assets() {
        return Facade.root(ViteAssets.class);
    }
}
