package io.github.laravelspring.expression.internal.runtime;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What all the frames of one run share. It belongs to one thread. */
public final class PhpExecution {

    /** The variable through which code reaches the {@link #host}. */
    public static final String HOST_VARIABLE = "__env";

    /** How deeply views and closures may call one another. */
    public static final int MAX_CALL_DEPTH = 200;

    private final PhpLibrary library;
    private final StringBuilder output;
    private @Nullable Object host;
    private @Nullable Map<String, PhpCallable> declared;
    private @Nullable String locale;
    private int depth;

    public PhpExecution(PhpLibrary library) {
        this(library, new StringBuilder());
    }

    public PhpExecution(PhpLibrary library, StringBuilder output) {
        this.library = library;
        this.output = output;
    }

    public PhpLibrary library() {
        return library;
    }

    public StringBuilder output() {
        return output;
    }

    /** The object of the template engine that started this run. */
    public @Nullable Object host() {
        return host;
    }

    public void setHost(Object host) {
        this.host = host;
    }

    /** A frame without variables, from which Java code can call the library. */
    public PhpFrame emptyFrame() {
        return new PhpFrame(this, new SlotLayout(), PhpVariables.NONE);
    }

    public void declare(String function, PhpCallable code) {
        declared = declared == null ? new HashMap<>() : declared;
        declared.put(function.toLowerCase(Locale.ROOT), code);
    }

    public @Nullable PhpCallable declared(String function) {
        return declared == null ? null : declared.get(function.toLowerCase(Locale.ROOT));
    }

    /** The locale that dates are written in. */
    public String locale() {
        return locale == null ? library.locale() : locale;
    }

    public @Nullable Object inLocale(String temporary, Supplier<@Nullable Object> work) {
        String outer = locale;
        locale = temporary;
        try {
            return work.get();
        } finally {
            locale = outer;
        }
    }

    public void enter() {
        if (depth == MAX_CALL_DEPTH) {
            throw new PhpError("Views, components or closures are nested more than " + MAX_CALL_DEPTH
                    + " deep. Does one of them call itself without end?");
        }
        checkOutput();
        depth++;
    }

    public void leave() {
        depth--;
    }

    public void checkOutput() {
        if (output.length() > PhpTypes.MAX_TEXT) {
            throw new PhpError("The output is longer than the limit of " + PhpTypes.MAX_TEXT + " characters.");
        }
    }
}
