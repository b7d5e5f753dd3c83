package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.PhpToken;
import io.github.laravelspring.expression.internal.runtime.SourcePosition;
import io.github.laravelspring.expression.internal.runtime.SourceText;
import io.github.laravelspring.support.Str;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one opening or closing tag of a component or slot. */
final class ComponentTagScanner {

    static final String CLOSING_MARKER = "endcomponent";

    private static final Pattern TAG = Pattern.compile("<(/?)x[-:]([A-Za-z_][\\w\\-:.]*+)");
    private static final Pattern ATTRIBUTE_NAME = Pattern.compile("(:\\$)?([\\w\\-:.@%]++)");
    private static final Pattern UNQUOTED_VALUE = Pattern.compile("(?:[^\\s'\"<>=/]|/(?!>))++");
    private static final Pattern STYLING = Pattern.compile("@(class|style)\\(");

    private final SourceText source;
    private final String text;
    private final BladeTokens output;
    private final SourcePosition position;
    private final List<Attribute> attributes = new ArrayList<>();
    private int offset;

    /** An attribute, with what adds the tokens of its value. */
    private record Attribute(String name, boolean bound, Runnable value) {}

    ComponentTagScanner(SourceText source, int start, BladeTokens output) {
        this.source = source;
        this.text = source.text();
        this.output = output;
        this.position = source.at(start);
        this.offset = start;
    }

    static boolean startsAt(String text, int offset) {
        return (text.startsWith("<x", offset) || text.startsWith("</x", offset))
                && TAG.matcher(text).region(offset, text.length()).lookingAt();
    }

    /** Adds the tag's tokens and gives the offset after it. */
    int scan() {
        Matcher tag = read(TAG, "a tag");
        String name = tag.group(2);
        String label = "<" + tag.group(1) + "x-" + name + ">";
        boolean isSlot = name.equals("slot") || name.startsWith("slot:");
        boolean selfClosing = readAttributes(label);
        if (tag.group(1).isEmpty()) {
            open(name, label, isSlot);
        }
        if (selfClosing || !tag.group(1).isEmpty()) {
            output.add(PhpToken.marker(isSlot ? SlotNode.CLOSING_MARKER : CLOSING_MARKER, label, position));
        }
        return offset;
    }

    private void open(String name, String label, boolean isSlot) {
        if (isSlot && !name.equals("slot")) {
            String slotName = name.substring("slot:".length());
            attributes.add(
                    0,
                    new Attribute(
                            "name", false, () -> literal(slotName.contains("-") ? Str.camel(slotName) : slotName)));
        }
        TagAttributes.Shape shape = new TagAttributes.Shape(
                attributes.stream().map(Attribute::name).toList(),
                attributes.stream().map(Attribute::bound).toList());
        if (isSlot) {
            output.text(" ", position);
        } else if (!name.equals(ComponentNode.DYNAMIC)) {
            output.reference(BladeTokens.Target.COMPONENT, name, position);
        }
        output.add(PhpToken.embedded(
                label, position, isSlot ? SlotNode.syntax(shape) : ComponentNode.syntax(name, shape)));
        for (Attribute attribute : attributes) {
            attribute.value().run();
            generated(";", null);
        }
    }

    /** Reads up to the end of the tag, and says whether it closes itself. */
    private boolean readAttributes(String label) {
        while (offset < text.length()) {
            if (Character.isWhitespace(text.charAt(offset))) {
                offset++;
            } else if (text.startsWith(">", offset) || text.startsWith("/>", offset)) {
                boolean selfClosing = text.charAt(offset) == '/';
                offset += selfClosing ? 2 : 1;
                return selfClosing;
            } else if (text.startsWith("{{--", offset)) {
                between("{{--", "--}}");
            } else if (text.startsWith("{{", offset)) {
                BladeTokens.Code bag = between("{{", "}}");
                attributes.add(new Attribute(TagAttributes.FORWARDED, true, () -> generated("%s", bag)));
            } else if (STYLING.matcher(text).region(offset, text.length()).lookingAt()) {
                styling();
            } else {
                attribute();
            }
        }
        throw position.error("The tag " + label + " never ends.");
    }

    private void styling() {
        String name = read(STYLING, "@class").group(1);
        BladeTokens.Code list =
                new BladeTokens.Code(source, offset, BladeScanner.closingParenthesis(source, offset - 1));
        offset = list.end() + 1;
        String method = name.equals("class") ? "toCssClasses" : "toCssStyles";
        attributes.add(new Attribute(name, true, () -> generated("\\Arr::" + method + "(%s)", list)));
    }

    private void attribute() {
        Matcher match = read(
                ATTRIBUTE_NAME,
                "an attribute; of the directives, only @class and @style may stand in a component's tag");
        String name = match.group(2);
        if (match.group(1) != null) {
            BladeTokens.Code variable = new BladeTokens.Code(source, match.start() + 1, match.end());
            attributes.add(new Attribute(name, true, () -> generated("%s", variable)));
            return;
        }
        boolean bound = name.startsWith(":") && !name.startsWith("::");
        String plainName = name.startsWith(":") ? name.substring(1) : name;
        if (!text.startsWith("=", offset)) {
            attributes.add(new Attribute(plainName, false, () -> output.add(PhpToken.literal(true, position))));
            return;
        }
        offset++;
        BladeTokens.Code value = value(bound);
        attributes.add(
                new Attribute(plainName, bound, bound ? () -> generated("%s", value) : () -> interpolate(value)));
    }

    private BladeTokens.Code value(boolean bound) {
        char quote = offset < text.length() ? text.charAt(offset) : ' ';
        if (quote != '"' && quote != '\'') {
            Matcher value = read(UNQUOTED_VALUE, "the attribute's value");
            return new BladeTokens.Code(source, value.start(), value.end());
        }
        int start = ++offset;
        while (offset < text.length() && text.charAt(offset) != quote) {
            int echoEnd = !bound && text.startsWith("{{", offset) ? text.indexOf("}}", offset) : -1;
            offset = Math.max(offset, echoEnd) + 1;
        }
        if (offset >= text.length()) {
            throw source.at(start - 1).error("This attribute's value is never closed.");
        }
        return new BladeTokens.Code(source, start, offset++);
    }

    /** Adds a value with echoes in it as a concatenation. */
    private void interpolate(BladeTokens.Code value) {
        StringBuilder pending = new StringBuilder();
        int index = value.start();
        while (index < value.end()) {
            boolean escaped = text.startsWith("@{{", index);
            boolean raw = text.startsWith("{!!", index);
            int close = raw || text.startsWith("{{", index) ? text.indexOf(raw ? "!!}" : "}}", index + 3) : -1;
            if (close < 0 || close >= value.end()) {
                pending.append(escaped ? "{{" : text.substring(index, index + 1));
                index += escaped ? 3 : 1;
                continue;
            }
            if (!text.startsWith("{{--", index)) {
                literal(pending.toString());
                pending.setLength(0);
                generated(
                        raw ? ". (%s) ." : ". $__env->escape(%s) .",
                        new BladeTokens.Code(source, index + (raw ? 3 : 2), close));
            }
            index = close + (raw ? 3 : 2);
        }
        literal(pending.toString());
    }

    private BladeTokens.Code between(String opener, String closer) {
        int start = offset + opener.length();
        int close = text.indexOf(closer, start);
        if (close < 0) {
            throw source.at(offset).error("This " + opener + " is never closed.");
        }
        offset = close + closer.length();
        return new BladeTokens.Code(source, start, close);
    }

    private Matcher read(Pattern pattern, String expected) {
        Matcher matcher = pattern.matcher(text).region(offset, text.length());
        if (!matcher.lookingAt()) {
            throw source.at(offset).error("Expected " + expected + ".");
        }
        offset = matcher.end();
        return matcher;
    }

    private void literal(String value) {
        output.add(PhpToken.literal(value, position));
    }

    private void generated(String template, BladeTokens.@Nullable Code code) {
        output.generated(template, "the attribute", code == null ? position : source.at(code.start()), code);
    }
}
