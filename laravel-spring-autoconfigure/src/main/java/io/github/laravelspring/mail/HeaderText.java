package io.github.laravelspring.mail;

import io.github.laravelspring.support.Str;
import java.util.regex.Pattern;
import org.springframework.util.Assert;

/** Keeps users' text inside the header that it was meant for. */
final class HeaderText {

    private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\u2028\\u2029]+");
    private static final Pattern NAME = Pattern.compile("[!-9;-~]{1,76}");
    private static final Pattern MESSAGE_ID = Pattern.compile("[!-;=?A-~]{1,250}@[!-;=?A-~]{1,250}");

    private HeaderText() {}

    static String of(String text) {
        return BREAKS.matcher(text).replaceAll(" ").strip();
    }

    static String name(String name) {
        Assert.isTrue(
                NAME.matcher(name).matches(),
                () -> "\"" + of(name)
                        + "\" cannot be part of a header's name, which is ASCII without spaces or colons.");
        return name;
    }

    /** The ID without its angle brackets. */
    static String messageId(String id) {
        String bare = Str.chopEnd(Str.chopStart(id.strip(), "<"), ">");
        Assert.isTrue(
                MESSAGE_ID.matcher(bare).matches(),
                () -> "\"" + of(id) + "\" is not a message ID, which has the form name@domain.");
        return bare;
    }
}
