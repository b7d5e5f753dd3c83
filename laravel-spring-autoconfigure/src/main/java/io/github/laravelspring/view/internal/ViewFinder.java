package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.runtime.SourceText;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.TextFiles;
import io.github.laravelspring.view.ViewException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.io.support.ResourcePatternResolver;
import org.springframework.util.StringUtils;

/** Finds the file of a Blade view. Thread-safe. */
final class ViewFinder {

    /** Holds one folder for each namespace of the library's own views. */
    static final String LIBRARY_LOCATION = "classpath:laravel-spring/views/";

    private static final List<String> EXTENSIONS = List.of(".blade.html", ".blade.php");
    private static final int MAX_NAME_LENGTH = 300;
    private static final Pattern NAME =
            Pattern.compile("(?:([\\w-]++)::)?+([\\p{L}\\p{N}_@+ -]++(?:\\.[\\p{L}\\p{N}_@+ -]++)*+)");

    private final ResourcePatternResolver resources;
    private final List<String> locations = new CopyOnWriteArrayList<>();
    private final Map<String, List<String>> namespaces = new ConcurrentHashMap<>();

    record ViewFile(String location, Resource resource) {

        /** Changes when the file does. */
        String version() {
            try {
                return location + "@" + resource.lastModified() + "+" + resource.contentLength();
            } catch (IOException exception) {
                return location;
            }
        }

        /** The text without its byte-order mark. Line endings are the template's own, and are kept. */
        SourceText read() {
            try (InputStream input = resource.getInputStream()) {
                byte[] content = input.readNBytes(SourceText.MAX_LENGTH + 1);
                if (content.length > SourceText.MAX_LENGTH) {
                    throw new ViewException(
                            location + " is larger than the limit of " + SourceText.MAX_LENGTH + " bytes.", null);
                }
                TextFiles.decode(content, location);
                return SourceText.of(
                        location, Str.chopStart(new String(content, TextFiles.charsetOf(content)), "\uFEFF"));
            } catch (IllegalArgumentException exception) {
                throw new ViewException(String.valueOf(exception.getMessage()), exception);
            } catch (IOException exception) {
                throw new ViewException(location + " cannot be read: " + exception.getMessage(), exception);
            }
        }
    }

    ViewFinder(@Nullable ClassLoader classLoader, List<String> paths) {
        this.resources = new PathMatchingResourcePatternResolver(classLoader);
        paths.forEach(this::addLocation);
    }

    /** The name with dots for slashes. */
    static String normalize(String name) {
        return Str.trim(name.replace('/', '.'), ".");
    }

    /** Whether a normalized name can only lead to a file inside a view folder. */
    static boolean isSafe(String name) {
        return name.length() <= MAX_NAME_LENGTH && NAME.matcher(name).matches();
    }

    void addLocation(String location) {
        locations.add(Str.finish(location, "/"));
    }

    void addNamespace(String namespace, String location) {
        namespaces
                .computeIfAbsent(namespace, key -> new CopyOnWriteArrayList<>())
                .add(Str.finish(location, "/"));
    }

    @Nullable
    ViewFile find(String name) {
        Matcher parts = NAME.matcher(name);
        if (!isSafe(name) || !parts.matches()) {
            return null;
        }
        for (String folder : folders(parts.group(1))) {
            for (String extension : EXTENSIONS) {
                String location = folder + parts.group(2).replace('.', '/') + extension;
                Resource resource = resources.getResource(location);
                if (resource.isReadable()) {
                    return new ViewFile(location, resource);
                }
            }
        }
        return null;
    }

    List<String> folders(@Nullable String namespace) {
        if (namespace == null) {
            return locations;
        }
        List<String> folders = new ArrayList<>();
        locations.forEach(location -> folders.add(location + "vendor/" + namespace + "/"));
        folders.addAll(namespaces.getOrDefault(namespace, List.of()));
        folders.add(LIBRARY_LOCATION + namespace + "/");
        return folders;
    }

    /** The names of the views of the app and of registered namespaces. This scans their folders. */
    Set<String> names() {
        Set<String> names = new TreeSet<>();
        locations.forEach(location -> names.addAll(namesIn(location, "")));
        namespaces.forEach(
                (namespace, folders) -> folders.forEach(folder -> names.addAll(namesIn(folder, namespace + "::"))));
        return names;
    }

    private List<String> namesIn(String folder, String prefix) {
        List<String> names = new ArrayList<>();
        try {
            for (Resource root : resources.getResources(folder.replaceFirst("^classpath:", "classpath*:"))) {
                String base = root.exists() ? Str.finish(root.getURL().toString(), "/") : "";
                for (Resource file : base.isEmpty() ? new Resource[0] : resources.getResources(base + "**/*.blade.*")) {
                    String path = decodedPath(file.getURL().toString())
                            .substring(decodedPath(base).length());
                    EXTENSIONS.stream()
                            .filter(path::endsWith)
                            .forEach(end -> names.add(prefix + normalize(Str.chopEnd(path, end))));
                }
            }
        } catch (IOException exception) {
            throw new ViewException(
                    "The views in " + folder + " cannot be listed: " + exception.getMessage(), exception);
        }
        return names;
    }

    /** URLs of one file differ in their escapes and slashes, and may be relative. */
    private static String decodedPath(String url) {
        String decoded = StringUtils.uriDecode(url, StandardCharsets.UTF_8);
        if (!decoded.startsWith("file:")) {
            return decoded;
        }
        String path = new File(decoded.substring("file:".length()))
                .toPath()
                .toAbsolutePath()
                .normalize()
                .toString();
        return decoded.endsWith("/") ? path + "/" : path.replace(File.separatorChar, '/');
    }
}
