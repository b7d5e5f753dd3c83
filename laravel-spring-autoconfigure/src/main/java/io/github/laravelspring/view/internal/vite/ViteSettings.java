package io.github.laravelspring.view.internal.vite;

import io.github.laravelspring.view.vite.ViteTag;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The settings of one scope. Each change is made on a copy, so that a request's do not reach other requests. */
public final class ViteSettings {

    String hotFile;
    String buildDirectory;
    String manifestFilename;
    boolean stubbed;

    @Nullable
    String nonce;

    @Nullable
    String integrityKey = "integrity";

    List<String> entryPoints = List.of();
    final List<Function<ViteTag, Map<String, ?>>> scriptAttributes = new ArrayList<>();
    final List<Function<ViteTag, Map<String, ?>>> styleAttributes = new ArrayList<>();

    public ViteSettings(String hotFile, String buildDirectory, String manifestFilename, boolean stubbed) {
        this.hotFile = hotFile;
        this.buildDirectory = buildDirectory;
        this.manifestFilename = manifestFilename;
        this.stubbed = stubbed;
    }

    ViteSettings copy() {
        ViteSettings copy = new ViteSettings(hotFile, buildDirectory, manifestFilename, stubbed);
        copy.nonce = nonce;
        copy.integrityKey = integrityKey;
        copy.entryPoints = entryPoints;
        copy.scriptAttributes.addAll(scriptAttributes);
        copy.styleAttributes.addAll(styleAttributes);
        return copy;
    }
}
