package io.github.laravelspring.view.internal.vite;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.ScopeKey;
import io.github.laravelspring.support.HtmlString;
import io.github.laravelspring.support.Macro;
import io.github.laravelspring.support.Macros;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.view.vite.ViteAssets;
import io.github.laravelspring.view.vite.ViteTag;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** {@link ViteAssets} from the hot file and the manifest that {@code laravel-vite-plugin} writes. */
public final class ManifestViteAssets implements ViteAssets {

    private static final ScopeKey<ViteSettings> SETTINGS = ScopeKey.named("vite.settings");
    private static final HtmlString NOTHING = new HtmlString("");
    private static final String REACT_PREAMBLE = """
            <script type="module"%s>
            import refresh from '%s/@react-refresh';
            refresh.injectIntoGlobalHook(window);
            Object.assign(window, {
                $RefreshReg$() {},
                $RefreshSig$: () => component => component,
                __vite_plugin_react_preamble_installed__: true,
            });
            </script>""";

    private final Application application;
    private final ViteSettings defaults;
    private final BuildFiles files;
    private final UnaryOperator<String> assetUrls;
    private final Macros<ViteAssets> macros = new Macros<>("Vite");

    /** @param assetUrls gives the URL of a path in the public folder */
    public ManifestViteAssets(
            Application application, ViteSettings defaults, BuildFiles files, UnaryOperator<String> assetUrls) {
        this.application = application;
        this.defaults = defaults;
        this.files = files;
        this.assetUrls = assetUrls;
    }

    @Override
    public HtmlString tags(List<String> entryPoints, @Nullable String buildDirectory) {
        if (settings().stubbed) {
            return NOTHING;
        }
        TagWriter tags = new TagWriter(settings());
        Optional<String> server = devServer();
        if (server.isPresent()) {
            tags.addServed("@vite/client", server.get());
            entryPoints.forEach(source -> tags.addServed(source, server.get()));
        } else {
            BuildFiles.Manifest manifest = manifest(buildDirectory);
            entryPoints.forEach(source -> tags.addBuilt(source, manifest, file -> url(buildDirectory, file)));
        }
        return tags.html();
    }

    @Override
    public String asset(String source, @Nullable String buildDirectory) {
        if (settings().stubbed) {
            return "";
        }
        return devServer()
                .map(server -> server + "/" + source)
                .orElseGet(() -> url(
                        buildDirectory,
                        String.valueOf(manifest(buildDirectory).chunk(source).get("file"))));
    }

    @Override
    public HtmlString reactRefresh() {
        String nonce = TagWriter.attributes(Collections.singletonMap("nonce", cspNonce()));
        return devServer()
                .map(server -> new HtmlString(REACT_PREAMBLE.formatted(nonce, server)))
                .orElse(NOTHING);
    }

    @Override
    public boolean isRunningHot() {
        return devServer().isPresent();
    }

    @Override
    public String useCspNonce(@Nullable String nonce) {
        String chosen = nonce == null ? Str.random(40) : nonce;
        change(settings -> settings.nonce = chosen);
        return chosen;
    }

    @Override
    public @Nullable String cspNonce() {
        return settings().nonce;
    }

    @Override
    public ViteAssets useIntegrityKey(@Nullable String key) {
        return change(settings -> settings.integrityKey = key);
    }

    @Override
    public ViteAssets useScriptTagAttributes(Function<ViteTag, Map<String, ?>> attributes) {
        return change(settings -> settings.scriptAttributes.add(attributes));
    }

    @Override
    public ViteAssets useStyleTagAttributes(Function<ViteTag, Map<String, ?>> attributes) {
        return change(settings -> settings.styleAttributes.add(attributes));
    }

    @Override
    public ViteAssets useHotFile(String path) {
        return change(settings -> settings.hotFile = path);
    }

    @Override
    public ViteAssets useBuildDirectory(String directory) {
        return change(settings -> settings.buildDirectory = directory);
    }

    @Override
    public ViteAssets useManifestFilename(String filename) {
        return change(settings -> settings.manifestFilename = filename);
    }

    @Override
    public ViteAssets withEntryPoints(List<String> entryPoints) {
        return change(settings -> settings.entryPoints = List.copyOf(entryPoints));
    }

    @Override
    public ViteAssets withoutVite() {
        return change(settings -> settings.stubbed = true);
    }

    @Override
    public String toHtml() {
        return tags(settings().entryPoints, null).toHtml();
    }

    @Override
    public void macro(String name, Macro<ViteAssets> macro) {
        macros.register(name, macro);
    }

    @Override
    public boolean hasMacro(String name) {
        return macros.has(name);
    }

    @Override
    public @Nullable Object call(String name, @Nullable Object... arguments) {
        return macros.call(this, name, arguments);
    }

    private Optional<String> devServer() {
        return settings().stubbed ? Optional.empty() : BuildFiles.devServer(application.basePath(settings().hotFile));
    }

    private BuildFiles.Manifest manifest(@Nullable String buildDirectory) {
        return files.manifest(inBuild(buildDirectory, settings().manifestFilename));
    }

    private String url(@Nullable String buildDirectory, String file) {
        return assetUrls.apply(inBuild(buildDirectory, file));
    }

    private String inBuild(@Nullable String buildDirectory, String file) {
        return Str.trim(Objects.requireNonNullElse(buildDirectory, settings().buildDirectory), "/") + "/" + file;
    }

    private ViteSettings settings() {
        return Objects.requireNonNullElse(application.scope().get(SETTINGS), defaults);
    }

    private ViteAssets change(Consumer<ViteSettings> change) {
        ViteSettings changed = settings().copy();
        change.accept(changed);
        application.scope().put(SETTINGS, changed);
        return this;
    }
}
