package io.github.laravelspring.expression.internal;

import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpLibrary;
import io.github.laravelspring.expression.internal.runtime.SourcePosition;
import java.util.Optional;

/** A function, class or constant that a program names. It is looked up when it is first run, or by a check. */
record NameUse(Kind kind, String name, String member, SourcePosition position) {

    enum Kind {
        FUNCTION,
        CONSTANT,
        STATIC_METHOD,
        CLASS_CONSTANT,
        CONSTRUCTOR
    }

    Optional<PhpError> check(PhpLibrary library) {
        try {
            switch (kind) {
                case FUNCTION -> library.function(name);
                case CONSTANT -> library.constant(name);
                case STATIC_METHOD -> library.type(name).method(member);
                case CLASS_CONSTANT -> library.type(name).constant(member);
                case CONSTRUCTOR -> library.type(name).constructor();
            }
            return Optional.empty();
        } catch (PhpError error) {
            return Optional.of(error.at(position));
        }
    }
}
