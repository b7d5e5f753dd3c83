package io.github.laravelspring.console;

import java.util.Optional;

/** Answers a command's questions in place of a person. */
@FunctionalInterface
public interface Respondent {

    /** The line that would be typed, or nothing when the input has ended. */
    Optional<String> answer(Question question);
}
