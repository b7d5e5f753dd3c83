package io.github.laravelspring.console;

import java.util.List;
import java.util.function.Function;

/**
 * What a command asks.
 *
 * @param text the question as the command gave it
 * @param prompt what stands before the cursor
 * @param secret whether the answer is kept off the screen
 * @param choices the answers to choose from; empty for free text
 * @param completions the answers that Tab offers, for what has been typed
 */
public record Question(
        String text, String prompt, boolean secret, List<String> choices, Function<String, List<String>> completions) {}
