package io.github.laravelspring.storage.internal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.foundation.internal.AdHocSettings;
import io.github.laravelspring.storage.DiskSettings;
import io.github.laravelspring.storage.Visibility;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Works out what each disk's settings amount to, and finds their mistakes. */
public final class DiskProfiles {
    static final DiskSettings DEFAULTS = AdHocSettings.bind("disk", Map.of(), DiskSettings.class);

    /** The name of every disk that is built from a map. */
    static final String ON_DEMAND = "on-demand";

    private static final String PUBLIC = "public";
    private static final Set<String> LOCAL_DISKS = Set.of("local", PUBLIC);

    private final Map<String, DiskSettings> configured;
    private final String applicationUrl;

    /** Takes the root URL of the application, which may be a mere path. */
    public DiskProfiles(Map<String, DiskSettings> disks, String applicationUrl) {
        Map<String, DiskSettings> all = new HashMap<>(disks);
        Stream.of("local", PUBLIC, "s3").forEach(name -> all.putIfAbsent(name, DEFAULTS));
        this.configured = Map.copyOf(all);
        this.applicationUrl = StringUtils.trimTrailingCharacter(applicationUrl, '/');
    }

    Map<String, DiskSettings> configured() {
        return configured;
    }

    DiskProfile of(String name, DiskSettings settings) {
        return of(name, settings, List.of());
    }

    /** Throws unless the disk has what its driver cannot do without. */
    static void verify(DiskProfile profile) {
        DiskSettings settings = profile.settings();
        switch (profile.driver()) {
            case "local" -> require(profile, "root", LOCAL_DISKS.contains(profile.name()) ? "given" : settings.root());
            case "scoped" -> require(profile, "prefix", DiskPaths.normalize(requireNonNullElse(settings.prefix(), "")));
            case "s3" -> {
                require(profile, "bucket", settings.bucket());
                if (StringUtils.hasText(settings.key())) {
                    require(profile, "secret", settings.secret());
                }
            }
            case "sftp", "ftp" -> {
                require(profile, "host", settings.host());
                require(profile, "username", settings.username());
            }
            default -> {}
        }
    }

    private DiskProfile of(String name, DiskSettings settings, List<String> children) {
        String driver = requireNonNullElse(settings.driver(), name.equals(PUBLIC) ? "local" : name);
        Visibility visibility =
                settings.visibility() == null && name.equals(PUBLIC) ? Visibility.PUBLIC : settings.visibility();
        boolean readOnly = settings.readOnly();
        if (driver.equals("scoped")) {
            DiskProfile parent = parentOf(name, settings, children);
            visibility = visibility == null ? parent.visibility() : visibility;
            readOnly |= parent.readOnly();
        }
        String url = urlOf(name, driver, settings);
        String servedAt =
                settings.serve() ? requireNonNullElse(url, applicationUrl + "/disks/" + DiskPaths.encode(name)) : null;
        if (servedAt != null && visibility == Visibility.PUBLIC) {
            url = servedAt;
        }
        return new DiskProfile(name, driver, settings, visibility, readOnly, url, servedAt);
    }

    private DiskProfile parentOf(String name, DiskSettings settings, List<String> children) {
        String parent = requireNonNullElse(settings.disk(), "");
        DiskSettings parentSettings = configured.get(parent);
        if (parentSettings == null || children.contains(name)) {
            String fault = parentSettings == null ? "\"" + parent + "\", which is no disk" : "itself";
            throw new MisconfigurationException(
                    "The scoped disk \"" + name + "\" is part of " + fault + ".",
                    "Set its disk to another of " + new TreeSet<>(configured.keySet()) + ".");
        }
        return of(
                parent,
                parentSettings,
                Stream.concat(children.stream(), Stream.of(name)).toList());
    }

    private @Nullable String urlOf(String name, String driver, DiskSettings settings) {
        if (StringUtils.hasText(settings.url())) {
            boolean keysHavePrefix = driver.equals("s3") && settings.root() != null;
            return keysHavePrefix
                    ? DiskPaths.join(
                            settings.url(), DiskPaths.encode(DiskPaths.normalize(requireNonNull(settings.root()))))
                    : settings.url();
        }
        return name.equals(PUBLIC) && driver.equals("local") ? applicationUrl + "/storage" : null;
    }

    private static void require(DiskProfile profile, String setting, @Nullable String value) {
        if (!StringUtils.hasText(value)) {
            throw new MisconfigurationException(
                    "The disk \"%s\" has no %s, which the %s driver needs."
                            .formatted(profile.name(), setting, profile.driver()),
                    profile.name().equals(ON_DEMAND)
                            ? "Pass \"%s\" to Storage.build.".formatted(setting)
                            : "Set laravel.storage.disks.%s.%s.".formatted(profile.name(), setting));
        }
    }
}
