package io.github.laravelspring.storage.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.laravelspring.storage.UnsafePathException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.springframework.web.util.UriUtils;

/** The one spelling of a path that drivers see. */
public final class DiskPaths {
    private static final int MAX_LENGTH = 4096;
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}]");
    private static final Pattern SEPARATOR = Pattern.compile("[/\\\\]");

    private DiskPaths() {}

    /** Drops unprintable characters first, so that none can hide a {@code ..}. */
    public static String normalize(String path) {
        if (path.length() > MAX_LENGTH) {
            throw new UnsafePathException(
                    "A path may have " + MAX_LENGTH + " characters, and this one has " + path.length() + ".");
        }
        String printable = printable(path);
        Deque<String> names = new ArrayDeque<>();
        for (String name : SEPARATOR.split(printable, -1)) {
            if (name.equals("..")) {
                if (names.pollLast() == null) {
                    throw new UnsafePathException("The path \"" + printable + "\" climbs above its root.");
                }
            } else if (!name.isEmpty() && !name.equals(".")) {
                names.addLast(name);
            }
        }
        return String.join("/", names);
    }

    public static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll("");
    }

    public static String join(String directory, String path) {
        if (directory.isEmpty() || path.isEmpty()) {
            return directory + path;
        }
        return directory.endsWith("/") ? directory + path : directory + "/" + path;
    }

    public static String parentOf(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    public static String nameOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Each path on the way down to this one, which comes last. */
    public static List<String> stepsTo(String path) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step = path; !step.isEmpty(); step = parentOf(step)) {
            steps.addFirst(step);
        }
        return List.copyOf(steps);
    }

    /** Percent-encodes all but the slashes. */
    public static String encode(String path) {
        return UriUtils.encode(path, UTF_8).replace("%2F", "/");
    }
}
