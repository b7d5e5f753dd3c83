package io.github.laravelspring.expression.internal;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpExecution;
import io.github.laravelspring.expression.internal.runtime.PhpLibrary;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.expression.internal.runtime.PhpVariables;
import io.github.laravelspring.expression.internal.runtime.SourceText;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a PHP file that returns an array, such as a language file. It can call no function. */
public final class PhpArrayFile {

    private static final String OPENING_TAG = "<?php";

    private PhpArrayFile() {}

    /**
     * The array as maps, lists and scalars.
     *
     * @throws PhpError with the position of the fault
     */
    public static Map<String, @Nullable Object> read(String fileName, String text) {
        SourceText source = SourceText.of(fileName, text);
        int start = text.length() - text.stripLeading().length();
        if (!text.regionMatches(true, start, OPENING_TAG, 0, OPENING_TAG.length())) {
            throw source.at(start).error("The file must begin with " + OPENING_TAG + ".");
        }
        List<PhpToken> tokens = new ArrayList<>();
        PhpLexer.tokenize(source, start + OPENING_TAG.length(), text.length(), tokens);
        PhpLibrary library = new PhpLibrary(Clock::systemUTC, () -> "en");
        library.addConstant("PHP_EOL", "\n");
        try {
            Object returned = PhpParser.parse(source, tokens).run(new PhpExecution(library), PhpVariables.NONE);
            if (returned instanceof PhpArray array) {
                return array.toJavaMap();
            }
            throw new PhpError("The file must return an array, not " + PhpTypes.typeName(returned) + ".");
        } catch (PhpError error) {
            throw error.at(source.at(start));
        }
    }
}
