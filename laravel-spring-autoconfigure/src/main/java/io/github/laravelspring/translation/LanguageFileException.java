package io.github.laravelspring.translation;

import org.jspecify.annotations.Nullable;

/** A language file that cannot be read. The message names the file and, where it is known, the line. */
public final class LanguageFileException extends RuntimeException {

    public LanguageFileException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
