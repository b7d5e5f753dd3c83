package io.github.laravelspring.view.internal.vite;

import io.github.laravelspring.support.Str;
import java.nio.file.Path;

/** {@code mix()}, for apps whose assets Laravel Mix builds. */
public final class MixAssets {

    static final String MANIFEST = "mix-manifest.json";

    private final BuildFiles files;
    private final Path hotFile;

    public MixAssets(BuildFiles files, Path hotFile) {
        this.files = files;
        this.hotFile = hotFile;
    }

    /** The versioned path of an asset, or its URL on the development server. */
    public String url(String path, String manifestDirectory) {
        String asset = Str.start(path, "/");
        String folder = manifestDirectory.isEmpty() ? "" : Str.finish(Str.chopStart(manifestDirectory, "/"), "/");
        return BuildFiles.devServer(hotFile).map(server -> server + asset).orElseGet(() -> built(asset, folder));
    }

    private String built(String asset, String folder) {
        String file =
                String.valueOf(files.manifest(folder + MANIFEST).chunk(asset).get("file"));
        return "/" + folder + Str.chopStart(file, "/");
    }
}
