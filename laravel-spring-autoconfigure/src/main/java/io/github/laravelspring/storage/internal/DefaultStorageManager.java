package io.github.laravelspring.storage.internal;

import static java.util.Objects.requireNonNull;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.foundation.internal.AdHocSettings;
import io.github.laravelspring.foundation.internal.DriverRegistry;
import io.github.laravelspring.foundation.internal.NamedInstances;
import io.github.laravelspring.storage.Disk;
import io.github.laravelspring.storage.DiskSettings;
import io.github.laravelspring.storage.FilesystemAdapter;
import io.github.laravelspring.storage.StorageManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import org.springframework.util.FileSystemUtils;

/** The disks of {@code laravel.storage.disks}. */
public final class DefaultStorageManager implements StorageManager, AutoCloseable {
    private final Application application;
    private final String defaultName;
    private final DiskProfiles profiles;
    private final DriverRegistry<DiskProfile, FilesystemAdapter> drivers;
    private final NamedInstances<DiskSettings, AdaptedDisk> disks;
    private final Map<String, AdaptedDisk> onlyFaked = new ConcurrentHashMap<>();
    private final Deque<Runnable> cleanUps = new ConcurrentLinkedDeque<>();

    public DefaultStorageManager(
            Application application,
            String defaultName,
            DiskProfiles profiles,
            DriverRegistry<DiskProfile, FilesystemAdapter> drivers) {
        this.application = application;
        this.defaultName = defaultName;
        this.profiles = profiles;
        this.drivers = drivers.extend("scoped", this::scoped);
        this.disks = new NamedInstances<>("laravel.storage.disks", profiles.configured(), this::named);
    }

    @Override
    public String defaultName() {
        return defaultName;
    }

    @Override
    public Disk defaultDisk() {
        return disk(defaultName);
    }

    @Override
    public Disk disk(String name) {
        Disk faked = onlyFaked.get(name);
        return faked != null && fakes().adapters().containsKey(name) ? faked : disks.get(name);
    }

    @Override
    public Disk build(Map<String, ?> settings) {
        DiskSettings bound = AdHocSettings.bind("disk", settings, DiskSettings.class);
        if (bound.driver() == null || bound.serve()) {
            throw new MisconfigurationException(
                    "A disk that is built on demand needs a driver, and cannot be served.",
                    "Give it a \"driver\", and no \"serve\".");
        }
        DiskProfile profile = profiles.of(DiskProfiles.ON_DEMAND, bound);
        verify(profile);
        return new AdaptedDisk(profile, new AdapterSource(() -> null, () -> connect(profile)));
    }

    @Override
    public void extend(String driver, Function<DiskSettings, ? extends FilesystemAdapter> factory) {
        drivers.extend(driver, profile -> factory.apply(profile.settings()));
    }

    @Override
    public Disk fake(String name) {
        try {
            Path folder = Files.createTempDirectory("disk");
            cleanUps.add(() -> FileSystemUtils.deleteRecursively(folder.toFile()));
            return fake(name, folder);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public Disk persistentFake(String name) {
        return fake(name, application.storagePath("framework/testing/disks/" + DiskPaths.normalize(name)));
    }

    /** Checks a disk's driver and settings, without connecting. */
    public void verify(String name) {
        verify(profile(name));
    }

    public DiskProfile profile(String name) {
        return disks.get(name).profile();
    }

    @Override
    public void close() {
        cleanUps.forEach(Runnable::run);
    }

    private synchronized Disk fake(String name, Path folder) {
        DiskSettings settings = profiles.configured().getOrDefault(name, DiskProfiles.DEFAULTS);
        if (!profiles.configured().containsKey(name)) {
            onlyFaked.computeIfAbsent(name, unused -> named(name, settings));
        }
        application.swap(FakedDisks.class, fakes().with(name, new FakeAdapter(folder, settings)));
        return disk(name);
    }

    private FakedDisks fakes() {
        return application.make(FakedDisks.class);
    }

    private AdaptedDisk named(String name, DiskSettings settings) {
        DiskProfile profile = profiles.of(name, settings);
        AdaptedDisk disk = new AdaptedDisk(
                profile, new AdapterSource(() -> fakes().adapters().get(name), () -> connect(profile)));
        String servedAt = profile.servedAt();
        if (servedAt != null) {
            SignedPaths signer = new SignedPaths(application, name);
            disk.buildTemporaryUrlsUsing((path, expiry, options) ->
                    DiskPaths.join(servedAt, DiskPaths.encode(path)) + "?" + signer.query(path, expiry));
        }
        cleanUps.add(disk::disconnect);
        return disk;
    }

    private FilesystemAdapter connect(DiskProfile profile) {
        verify(profile);
        return drivers.create(profile.driver(), profile);
    }

    private void verify(DiskProfile profile) {
        drivers.verify(profile.driver());
        DiskProfiles.verify(profile);
    }

    private FilesystemAdapter scoped(DiskProfile profile) {
        DiskSettings settings = profile.settings();
        return new ScopedAdapter(
                disks.get(requireNonNull(settings.disk())), DiskPaths.normalize(requireNonNull(settings.prefix())));
    }
}
