package io.github.laravelspring.database.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A table or column written as {@code name} or {@code name as alias}. */
public record AliasedName(String name, @Nullable String alias) {

    private static final Pattern AS = Pattern.compile("\\sas\\s", Pattern.CASE_INSENSITIVE);

    public static AliasedName parse(String text) {
        if (text.indexOf(' ') < 0) {
            return new AliasedName(text, null);
        }
        Matcher as = AS.matcher(text);
        if (!as.find()) {
            return new AliasedName(text, null);
        }
        return new AliasedName(
                text.substring(0, as.start()).strip(), text.substring(as.end()).strip());
    }

    public String visibleName() {
        return alias != null ? alias : name;
    }

    /** The key under which a result row holds this column. */
    public String label() {
        return alias != null ? alias : name.substring(name.lastIndexOf('.') + 1);
    }
}
