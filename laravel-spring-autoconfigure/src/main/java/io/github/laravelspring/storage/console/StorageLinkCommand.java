package io.github.laravelspring.storage.console;

import static java.util.Objects.requireNonNull;

import io.github.laravelspring.console.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;

/** Makes the symbolic links through which a web server in front of the application reaches its disks. */
public final class StorageLinkCommand extends Command {
    private final Supplier<Map<Path, Path>> links;

    /** Takes the target of each link. */
    public StorageLinkCommand(Supplier<Map<Path, Path>> links) {
        this.links = links;
    }

    @Override
    public String signature() {
        return "storage:link {--relative : Write the targets as relative paths} {--force : Replace links that exist}";
    }

    @Override
    public String description() {
        return "Make the symbolic links of laravel.storage.links";
    }

    public int handle() throws IOException {
        boolean allMade = true;
        for (Map.Entry<Path, Path> link : links.get().entrySet()) {
            allMade &= link(link.getKey(), link.getValue());
        }
        return allMade ? SUCCESS : FAILURE;
    }

    private boolean link(Path link, Path target) throws IOException {
        Files.createDirectories(target);
        Path folder = Files.createDirectories(requireNonNull(link.getParent()));
        if (Files.isSymbolicLink(link) && flag("force")) {
            Files.delete(link);
        }
        if (!Files.exists(link, LinkOption.NOFOLLOW_LINKS)) {
            Files.createSymbolicLink(
                    link, flag("relative") ? folder.toRealPath().relativize(target.toRealPath()) : target);
        }
        if (Files.exists(link) && Files.isSameFile(link, target)) {
            info(link + " leads to " + target + ".");
            return true;
        }
        error(link
                + (Files.isSymbolicLink(link)
                        ? " leads elsewhere; --force replaces it."
                        : " is in the way, and is no link."));
        return false;
    }
}
