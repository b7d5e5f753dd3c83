package io.github.laravelspring.view.internal.vite;

import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.support.internal.Suggestions;
import io.github.laravelspring.support.internal.TextFiles;
import io.github.laravelspring.view.ViewException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/**
 * Reads what a bundler wrote. Templates can choose the paths, so a file that is not what it should be is refused
 * without a word of its content. Thread-safe.
 */
public final class BuildFiles {

    private static final int MAX_MANIFEST_BYTES = 16 * 1024 * 1024;
    private static final int MAX_HOT_FILE_BYTES = 2048;
    private static final Pattern SERVER_URL = Pattern.compile("https?://[\\w.:\\[\\]-]++(?:/[\\w./-]*+)?");

    private final ResourceLoader resources;
    private final List<String> publicPaths;
    private final Map<String, Manifest> manifests = new ConcurrentHashMap<>();

    /** A manifest as it was at a time, which is 0 for one in a jar. */
    record Manifest(
            String location, Resource resource, long modified, Map<String, Map<String, @Nullable Object>> chunks) {

        Map<String, @Nullable Object> chunk(String source) {
            Map<String, @Nullable Object> chunk = chunks.get(source);
            if (chunk == null) {
                throw new ViewException(
                        "The " + describe(location) + " " + location + " has no '" + source + "'."
                                + Suggestions.didYouMean(source, chunks.keySet())
                                + " Add it to the build's input, and build again.",
                        null);
            }
            return chunk;
        }
    }

    public BuildFiles(ResourceLoader resources, List<String> publicPaths) {
        this.resources = resources;
        this.publicPaths =
                publicPaths.stream().map(path -> Str.finish(path, "/")).toList();
    }

    /** The URL of the development server, if it has left its file. */
    static Optional<String> devServer(Path hotFile) {
        if (!Files.isRegularFile(hotFile)) {
            return Optional.empty();
        }
        try {
            String url =
                    read(new FileSystemResource(hotFile), MAX_HOT_FILE_BYTES).strip();
            if (!SERVER_URL.matcher(url).matches()) {
                throw new IOException("it does not hold the URL of a server");
            }
            return Optional.of(Str.chopEnd(url, "/"));
        } catch (NoSuchFileException | FileNotFoundException justStopped) {
            return Optional.empty();
        } catch (IOException exception) {
            throw new ViewException(
                    "Vite's hot file " + hotFile + " is unusable: " + exception.getMessage() + ".", exception);
        }
    }

    /** The manifest at a path inside the public folders. It is read again when its file changes. */
    Manifest manifest(String path) {
        Manifest known = manifests.get(path);
        if (known != null && known.modified() == modified(known.resource())) {
            return known;
        }
        List<String> locations =
                publicPaths.stream().map(folder -> folder + path).toList();
        Manifest found = locations.stream()
                .filter(location ->
                        !path.contains("..") && resources.getResource(location).isReadable())
                .findFirst()
                .map(this::load)
                .orElseThrow(() -> new ViewException(
                        "There is no " + describe(path) + " at " + String.join(" or ", locations)
                                + ". Run \"npm run build\", or \"npm run dev\" while you develop.",
                        null));
        manifests.put(path, found);
        return found;
    }

    private Manifest load(String location) {
        Resource resource = resources.getResource(location);
        long modified = modified(resource);
        try {
            Map<String, Map<String, @Nullable Object>> chunks = new LinkedHashMap<>();
            PhpArrays.toMap(JsonMapper.shared().readValue(read(resource, MAX_MANIFEST_BYTES), Map.class))
                    .forEach((source, chunk) -> chunks.put(source, toChunk(chunk, location)));
            if (!chunks.values().stream().allMatch(chunk -> chunk.get("file") instanceof String)) {
                throw new IOException("an entry lacks its \"file\"");
            }
            return new Manifest(location, resource, modified, Collections.unmodifiableMap(chunks));
        } catch (IOException | JacksonException exception) {
            String reason = exception instanceof IOException ? exception.getMessage() : "it is not a JSON object";
            throw new ViewException(
                    "The " + describe(location) + " " + location + " is unusable: " + reason + ".", exception);
        }
    }

    /** Mix lists a file's name where Vite has an object. */
    private static Map<String, @Nullable Object> toChunk(@Nullable Object entry, String location) {
        boolean fromMix = entry instanceof String && location.endsWith(MixAssets.MANIFEST);
        return Collections.unmodifiableMap(PhpArrays.toMap(fromMix ? Collections.singletonMap("file", entry) : entry));
    }

    private static String describe(String manifest) {
        return manifest.endsWith(MixAssets.MANIFEST) ? "Mix manifest" : "Vite manifest";
    }

    private static String read(Resource resource, int limit) throws IOException {
        try (InputStream input = resource.getInputStream()) {
            byte[] content = input.readNBytes(limit + 1);
            if (content.length > limit) {
                throw new IOException("it is larger than the limit of " + limit + " bytes");
            }
            return TextFiles.decode(content, "it");
        } catch (IllegalArgumentException exception) {
            throw new IOException(exception.getMessage(), exception);
        }
    }

    private static long modified(Resource resource) {
        try {
            return resource.isFile() ? resource.lastModified() : 0;
        } catch (IOException deleted) {
            return -1;
        }
    }
}
