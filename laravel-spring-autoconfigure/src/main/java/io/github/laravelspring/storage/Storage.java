package io.github.laravelspring.storage;

import io.github.laravelspring.foundation.Facade;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.InputStreamSource;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;
import org.springframework.web.multipart.MultipartFile;

/** The facade of the default {@link Disk} and of {@link StorageManager}, where its methods are described. */
public final class Storage {
    private Storage() {}

    public static Disk disk(String name) {
        return disks().disk(name);
    }

    public static Disk build(Map<String, ?> settings) {
        return disks().build(settings);
    }

    public static void extend(String driver, Function<DiskSettings, ? extends FilesystemAdapter> factory) {
        disks().extend(driver, factory);
    }

    public static Disk fake(String name) {
        return disks().fake(name);
    }

    public static Disk persistentFake(String name) {
        return disks().persistentFake(name);
    }

    /** Fakes the default disk. */
    public static Disk fake() {
        return fake(disks().defaultName());
    }

    public static boolean exists(String path) {
        return defaultDisk().exists(path);
    }

    public static List<String> allFiles(String directory) {
        return defaultDisk().allFiles(directory);
    }

    public static void assertExists(String... paths) {
        defaultDisk().assertExists(paths);
    }

    public static void assertMissing(String... paths) {
        defaultDisk().assertMissing(paths);
    }

    public static void assertCount(String directory, int count) {
        defaultDisk().assertCount(directory, count);
    }

    public static void assertDirectoryEmpty(String directory) {
        defaultDisk().assertDirectoryEmpty(directory);
    }

    public static boolean missing(String path) {
        return defaultDisk().missing(path);
    }

    public static boolean fileExists(String path) {
        return defaultDisk().fileExists(path);
    }

    public static boolean directoryExists(String path) {
        return defaultDisk().directoryExists(path);
    }

    public static @Nullable String get(String path) {
        return defaultDisk().get(path);
    }

    public static byte @Nullable [] bytes(String path) {
        return defaultDisk().bytes(path);
    }

    public static InputStream readStream(String path) {
        return defaultDisk().readStream(path);
    }

    public static Resource resource(String path) {
        return defaultDisk().resource(path);
    }

    public static boolean put(String path, String text) {
        return defaultDisk().put(path, text);
    }

    public static boolean put(String path, String text, Visibility visibility) {
        return defaultDisk().put(path, text, visibility);
    }

    public static boolean put(String path, byte[] content) {
        return defaultDisk().put(path, content);
    }

    public static boolean put(String path, byte[] content, Visibility visibility) {
        return defaultDisk().put(path, content, visibility);
    }

    public static boolean put(String path, InputStream content) {
        return defaultDisk().put(path, content);
    }

    public static boolean put(String path, InputStream content, @Nullable Visibility visibility) {
        return defaultDisk().put(path, content, visibility);
    }

    public static String putFile(String directory, MultipartFile file) {
        return defaultDisk().putFile(directory, file);
    }

    public static String putFile(String directory, MultipartFile file, @Nullable Visibility visibility) {
        return defaultDisk().putFile(directory, file, visibility);
    }

    public static String putFile(String directory, Path file) {
        return defaultDisk().putFile(directory, file);
    }

    public static String putFile(String directory, Path file, @Nullable Visibility visibility) {
        return defaultDisk().putFile(directory, file, visibility);
    }

    public static String putFileAs(String directory, Path file, String name) {
        return defaultDisk().putFileAs(directory, file, name);
    }

    public static String putFileAs(String directory, Path file, String name, @Nullable Visibility visibility) {
        return defaultDisk().putFileAs(directory, file, name, visibility);
    }

    public static String putFileAs(String directory, InputStreamSource file, String name) {
        return defaultDisk().putFileAs(directory, file, name);
    }

    public static String putFileAs(
            String directory, InputStreamSource file, String name, @Nullable Visibility visibility) {
        return defaultDisk().putFileAs(directory, file, name, visibility);
    }

    public static boolean prepend(String path, String line) {
        return defaultDisk().prepend(path, line);
    }

    public static boolean append(String path, String line) {
        return defaultDisk().append(path, line);
    }

    public static boolean copy(String from, String to) {
        return defaultDisk().copy(from, to);
    }

    public static boolean move(String from, String to) {
        return defaultDisk().move(from, to);
    }

    public static boolean delete(String... paths) {
        return defaultDisk().delete(paths);
    }

    public static boolean delete(Collection<String> paths) {
        return defaultDisk().delete(paths);
    }

    public static long size(String path) {
        return defaultDisk().size(path);
    }

    public static Instant lastModified(String path) {
        return defaultDisk().lastModified(path);
    }

    public static String mimeType(String path) {
        return defaultDisk().mimeType(path);
    }

    public static String path(String path) {
        return defaultDisk().path(path);
    }

    public static Visibility getVisibility(String path) {
        return defaultDisk().getVisibility(path);
    }

    public static boolean setVisibility(String path, Visibility visibility) {
        return defaultDisk().setVisibility(path, visibility);
    }

    public static List<String> files(String directory) {
        return defaultDisk().files(directory);
    }

    public static List<String> directories(String directory) {
        return defaultDisk().directories(directory);
    }

    public static List<String> allDirectories(String directory) {
        return defaultDisk().allDirectories(directory);
    }

    public static boolean makeDirectory(String path) {
        return defaultDisk().makeDirectory(path);
    }

    public static boolean deleteDirectory(String path) {
        return defaultDisk().deleteDirectory(path);
    }

    public static String url(String path) {
        return defaultDisk().url(path);
    }

    public static String temporaryUrl(String path, Instant expiry) {
        return defaultDisk().temporaryUrl(path, expiry);
    }

    public static String temporaryUrl(String path, Instant expiry, Map<String, String> options) {
        return defaultDisk().temporaryUrl(path, expiry, options);
    }

    public static void buildTemporaryUrlsUsing(TemporaryUrlBuilder builder) {
        defaultDisk().buildTemporaryUrlsUsing(builder);
    }

    public static TemporaryUpload temporaryUploadUrl(String path, Instant expiry) {
        return defaultDisk().temporaryUploadUrl(path, expiry);
    }

    public static TemporaryUpload temporaryUploadUrl(String path, Instant expiry, Map<String, String> options) {
        return defaultDisk().temporaryUploadUrl(path, expiry, options);
    }

    public static ResponseEntity<Resource> download(String path) {
        return defaultDisk().download(path);
    }

    public static ResponseEntity<Resource> download(String path, String name) {
        return defaultDisk().download(path, name);
    }

    public static ResponseEntity<Resource> download(String path, String name, Map<String, String> headers) {
        return defaultDisk().download(path, name, headers);
    }

    public static ResponseEntity<Resource> response(String path) {
        return defaultDisk().response(path);
    }

    private static StorageManager disks() {
        return Facade.root(StorageManager.class);
    }

    private static Disk defaultDisk() {
        return Facade.root(Disk.class);
    }
}
