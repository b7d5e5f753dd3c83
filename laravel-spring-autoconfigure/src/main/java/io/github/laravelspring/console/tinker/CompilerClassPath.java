package io.github.laravelspring.console.tinker;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.core.io.UrlResource;
import org.springframework.util.FileSystemUtils;

/** The application's class path as files that the compiler can read. An executable jar is unpacked until this is closed. */
final class CompilerClassPath implements AutoCloseable {

    private final Set<Path> entries = new LinkedHashSet<>();
    private final List<Path> unpacked = new ArrayList<>();

    CompilerClassPath(ClassLoader application) throws IOException {
        for (ClassLoader loader = application; loader != null; loader = loader.getParent()) {
            for (URL url : loader instanceof URLClassLoader urls ? urls.getURLs() : new URL[0]) {
                if (url.getProtocol().equals("file")) {
                    entries.add(new UrlResource(url).getFile().toPath());
                }
            }
        }
        String[] launched = System.getProperty("java.class.path", "").split(File.pathSeparator, -1);
        Stream.of(launched).map(Path::of).forEach(entries::add);
        if (launched.length == 1 && Files.isRegularFile(Path.of(launched[0]))) {
            unpack(Path.of(launched[0]));
        }
    }

    @Override
    public void close() throws IOException {
        for (Path folder : unpacked) {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    @Override
    public String toString() {
        return entries.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    private void unpack(Path archive) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(archive)) {
            for (Path root : List.of(zip.getPath("BOOT-INF"), zip.getPath("WEB-INF"))) {
                if (Files.isDirectory(root)) {
                    Path folder = Files.createTempDirectory("tinker");
                    unpacked.add(folder);
                    entries.add(folder.resolve("classes"));
                    copy(root, folder);
                }
            }
        }
    }

    private void copy(Path root, Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(path -> path.toString().matches(".*\\.(jar|class)"))
                    .toList()) {
                Path target = folder.resolve(root.relativize(file).toString());
                Files.createDirectories(requireNonNull(target.getParent()));
                Files.copy(file, target);
                if (file.toString().endsWith(".jar")) {
                    entries.add(target);
                }
            }
        }
    }
}
