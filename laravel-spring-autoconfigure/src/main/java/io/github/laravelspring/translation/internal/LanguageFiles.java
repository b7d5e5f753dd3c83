package io.github.laravelspring.translation.internal;

import io.github.laravelspring.support.internal.PhpArrays;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.core.io.ResourceLoader;
import org.springframework.util.ConcurrentLruCache;

/** Loads and merges the language files of the library, packages and the app, and keeps what it has read. */
public final class LanguageFiles {

    /** Where the library's components keep their own lines. */
    public static final String LIBRARY_LOCATION = "classpath:laravel-spring/lang/";

    /** Keys and locales can come from users, so the groups that were sought in vain are remembered up to a limit. */
    private static final int MAX_GROUPS = 4096;

    private static final long RELOAD_NANOS = Duration.ofMillis(500).toNanos();
    private static final Pattern SAFE_NAME = Pattern.compile("[\\p{L}\\p{N}_@-]++(?:/[\\p{L}\\p{N}_-]++){0,8}");
    private static final int MAX_NAME_LENGTH = 200;

    private final ResourceLoader resources;
    private final List<String> appLocations;
    private final boolean reloads;
    private final List<String> packageLocations = new CopyOnWriteArrayList<>(List.of(LIBRARY_LOCATION));
    private final Map<String, String> namespaces = new ConcurrentHashMap<>();
    private final Map<GroupName, Group> groups = new ConcurrentHashMap<>();
    private final ConcurrentLruCache<String, Boolean> localeFolders = new ConcurrentLruCache<>(256, this::hasFolder);

    /** An empty group is the locale's JSON file, and an empty namespace is the app's. */
    record GroupName(String namespace, String locale, String group) {}

    private record Group(Map<String, @Nullable Object> lines, List<Long> modified, long checkedAt) {}

    private record LanguageFile(Resource resource, String name, LanguageFormat format) {}

    /** @param locations the app's folders, of which the first wins */
    public LanguageFiles(ResourceLoader resources, List<String> locations, boolean reloads) {
        this.resources = resources;
        this.appLocations =
                new ArrayList<>(locations.stream().map(LanguageFiles::folder).toList());
        this.reloads = reloads;
        Collections.reverse(appLocations);
    }

    /** Whether the app has a folder or a JSON file for the locale. */
    public boolean hasLocale(String locale) {
        return (isSafe(locale) && localeFolders.get(locale))
                || !lines(new GroupName("", locale, "")).isEmpty();
    }

    void addNamespace(String namespace, String location) {
        namespaces.put(namespace, folder(location));
        groups.clear();
    }

    void addPath(String location) {
        packageLocations.add(folder(location));
        groups.clear();
    }

    Map<String, @Nullable Object> lines(GroupName name) {
        Group known = groups.get(name);
        if (known != null && (!reloads || System.nanoTime() - known.checkedAt() < RELOAD_NANOS)) {
            return known.lines();
        }
        if (!isSafe(name.locale()) || !(name.group().isEmpty() || isSafe(name.group()))) {
            return Map.of();
        }
        List<LanguageFile> files = files(name);
        List<Long> modified =
                reloads ? files.stream().map(LanguageFiles::lastModified).toList() : List.of();
        Map<String, @Nullable Object> lines =
                known != null && known.modified().equals(modified) ? known.lines() : read(files);
        if (groups.size() >= MAX_GROUPS) {
            groups.values().removeIf(group -> group.lines().isEmpty());
        }
        groups.put(name, new Group(lines, modified, System.nanoTime()));
        return lines;
    }

    private boolean hasFolder(String locale) {
        return appLocations.stream()
                .anyMatch(folder -> resources.getResource(folder + locale + "/").exists());
    }

    /** The files of a group, each overriding those before it. */
    private List<LanguageFile> files(GroupName name) {
        String path = name.locale() + (name.group().isEmpty() ? "" : "/" + name.group());
        List<LanguageFile> files = new ArrayList<>();
        for (String folder : folders(name.namespace())) {
            for (LanguageFormat format : LanguageFormat.values()) {
                String location = folder + path + format.extension();
                Resource resource = resources.getResource(location);
                if (!(format == LanguageFormat.PHP && name.group().isEmpty()) && resource.isReadable()) {
                    files.add(new LanguageFile(resource, location, format));
                }
            }
        }
        return files;
    }

    private List<String> folders(String namespace) {
        if (namespace.isEmpty()) {
            return Stream.concat(packageLocations.stream(), appLocations.stream())
                    .toList();
        }
        String own = namespaces.get(namespace);
        Stream<String> overrides = appLocations.stream().map(folder -> folder + "vendor/" + namespace + "/");
        return own == null
                ? List.of()
                : Stream.concat(Stream.of(own), overrides).toList();
    }

    private static Map<String, @Nullable Object> read(List<LanguageFile> files) {
        Map<String, @Nullable Object> lines = Map.of();
        for (LanguageFile file : files) {
            lines = merge(lines, file.format().read(file.resource(), file.name()));
        }
        return lines;
    }

    private static Map<String, @Nullable Object> merge(Map<?, ?> base, Map<?, ?> overrides) {
        Map<String, @Nullable Object> merged = PhpArrays.toMap(base);
        PhpArrays.toMap(overrides).forEach((key, line) -> {
            if (merged.get(key) instanceof Map<?, ?> inner && line instanceof Map<?, ?> innerOverrides) {
                merged.put(key, merge(inner, innerOverrides));
            } else if (!(line instanceof List<?> list && list.isEmpty() && merged.containsKey(key))) {
                merged.put(key, line);
            }
        });
        return merged;
    }

    private static long lastModified(LanguageFile file) {
        try {
            return file.resource().lastModified();
        } catch (IOException exception) {
            return 0;
        }
    }

    private static boolean isSafe(String name) {
        return name.length() <= MAX_NAME_LENGTH && SAFE_NAME.matcher(name).matches();
    }

    private static String folder(String location) {
        return location.endsWith("/") ? location : location + "/";
    }
}
