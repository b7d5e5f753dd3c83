package io.github.laravelspring.view;

import io.github.laravelspring.support.Htmlable;
import java.util.regex.Pattern;

/** The rendered content of a component's slot, with the attributes of its {@code <x-slot>} tag. */
public record ComponentSlot(String contents, ComponentAttributeBag attributes) implements Htmlable {

    private static final Pattern COMMENT = Pattern.compile("<!--.*?-->", Pattern.DOTALL);

    public boolean isEmpty() {
        return contents.isEmpty();
    }

    public boolean isNotEmpty() {
        return !isEmpty();
    }

    /** Whether there is anything but white space and HTML comments. */
    public boolean hasActualContent() {
        return !COMMENT.matcher(contents).replaceAll("").isBlank();
    }

    @Override
    public String toHtml() {
        return contents;
    }

    @Override
    public String toString() {
        return contents;
    }
}
