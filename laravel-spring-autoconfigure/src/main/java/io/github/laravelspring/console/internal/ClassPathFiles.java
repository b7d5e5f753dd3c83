package io.github.laravelspring.console.internal;

import io.github.laravelspring.support.Str;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.io.support.ResourcePatternResolver;
import org.springframework.util.StringUtils;

/** Lists what is at a place on the class path, in a folder or a jar. */
final class ClassPathFiles {

    private ClassPathFiles() {}

    /** The files of a folder by their paths within it, or a single file under the empty path. */
    static Map<String, Resource> find(@Nullable ClassLoader classLoader, String location) throws IOException {
        ResourcePatternResolver resolver = new PathMatchingResourcePatternResolver(classLoader);
        String path = Str.trim(Str.chopStart(location, "classpath:"), "/");
        Resource root = resolver.getResource("classpath:" + path);
        if (root.isReadable()) {
            return Map.of("", root);
        }
        Map<String, Resource> files = new TreeMap<>();
        for (Resource file : resolver.getResources("classpath:" + path + "/**")) {
            String relative = file.isReadable() ? relativePath(root, path, file) : "";
            if (!relative.isEmpty() && !List.of(relative.split("[/\\\\]", -1)).contains("..")) {
                files.put(Str.trim(relative, "/"), file);
            }
        }
        return files;
    }

    private static String relativePath(Resource root, String path, Resource file) throws IOException {
        if (file.isFile()) {
            return root.getFile().toPath().relativize(file.getFile().toPath()).toString();
        }
        String entry = Str.afterLast(file.getURL().toString(), "!/");
        return Str.after(StringUtils.uriDecode(entry, StandardCharsets.UTF_8), path + "/");
    }
}
