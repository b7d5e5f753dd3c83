package io.github.laravelspring.storage.adapter;

import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.storage.DiskSettings;
import io.github.laravelspring.storage.Visibility;
import org.jspecify.annotations.Nullable;

/** The POSIX modes that stand for each visibility. */
record FileModes(int publicFile, int privateFile, int publicDirectory, int privateDirectory) {
    private static final int ALL = 0777;
    private static final int OTHERS_READ = 0004;

    static FileModes of(DiskSettings.Permissions permissions) {
        return new FileModes(
                parse(permissions.file().publicMode(), 0644),
                parse(permissions.file().privateMode(), 0600),
                parse(permissions.dir().publicMode(), 0755),
                parse(permissions.dir().privateMode(), 0700));
    }

    int ofFile(Visibility visibility) {
        return visibility == Visibility.PUBLIC ? publicFile : privateFile;
    }

    int ofDirectory(Visibility visibility) {
        return visibility == Visibility.PUBLIC ? publicDirectory : privateDirectory;
    }

    Visibility visibilityOf(int mode) {
        boolean open = mode == publicFile || (mode != privateFile && (mode & OTHERS_READ) != 0);
        return open ? Visibility.PUBLIC : Visibility.PRIVATE;
    }

    /** YAML turns an unquoted 0644 into 420, so a number without a leading zero is decimal. */
    private static int parse(@Nullable String text, int fallback) {
        if (text == null) {
            return fallback;
        }
        if (!text.matches("0[0-7]{0,3}|[1-9]\\d{0,2}") || Integer.decode(text) > ALL) {
            throw new MisconfigurationException(
                    "\"" + text + "\" in a disk's permissions is no mode.",
                    "Write it in octal with a leading zero, as in 0640.");
        }
        return Integer.decode(text);
    }
}
