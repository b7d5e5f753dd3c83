package io.github.laravelspring.mail;

import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.Members;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * One mailbox. A malformed address is refused, and line breaks in the name become spaces.
 *
 * @param name empty when there is none
 */
public record Address(String address, String name) {

    private static final int MAX_LENGTH = 320;
    private static final String ATOM = "[^\\p{Cc}\\p{Z}()<>\\[\\]:;@\\\\,.\"]++";
    private static final String DOTTED = ATOM + "(?:\\." + ATOM + ")*+";
    private static final String QUOTED = "\"(?:[^\\p{Cc}\"\\\\]|\\\\[ -~])*+\"";
    private static final Pattern MAILBOX =
            Pattern.compile("(?:" + DOTTED + "|" + QUOTED + ")@(?:" + DOTTED + "|\\[[\\w:.]++])");
    private static final Pattern EARLIER_ADDRESS = Pattern.compile("(?:\"[^\"]*+\"|[^\"@])*+@[^,;\"]*+[,;]");

    public Address {
        address = address.strip();
        if (address.length() > MAX_LENGTH || !MAILBOX.matcher(address).matches()) {
            throw new IllegalArgumentException("\"%s\" is not one email address of at most %d characters."
                    .formatted(HeaderText.of(Str.limit(address, 100)), MAX_LENGTH));
        }
        name = HeaderText.of(name);
    }

    public Address(String address) {
        this(address, "");
    }

    /**
     * The addresses of recipients. Each is an {@code Address}, text ({@code ada@example.com} or
     * {@code Ada <ada@example.com>}), an object with an {@code email} and perhaps a {@code name}, a map from address
     * to name, or an array or collection of these.
     */
    public static List<Address> listOf(Object recipients) {
        if (recipients instanceof Address address) {
            return List.of(address);
        }
        if (recipients instanceof CharSequence text) {
            return List.of(parse(text.toString().strip()));
        }
        if (recipients instanceof Object[] array) {
            return listOf(Arrays.asList(array));
        }
        if (recipients instanceof Map<?, ?> names && !names.containsKey("email")) {
            return names.entrySet().stream()
                    .map(entry -> new Address(String.valueOf(entry.getKey()), Objects.toString(entry.getValue(), "")))
                    .toList();
        }
        if (recipients instanceof Iterable<?> several && !(recipients instanceof Map)) {
            List<Address> addresses = new ArrayList<>();
            several.forEach(recipient -> addresses.addAll(listOf(recipient)));
            return List.copyOf(addresses);
        }
        return List.of(ofMembers(recipients));
    }

    private static Address parse(String text) {
        int open = text.lastIndexOf('<');
        if (open < 0 || !text.endsWith(">") || EARLIER_ADDRESS.matcher(text).lookingAt()) {
            return new Address(text);
        }
        String name = text.substring(0, open).strip().replaceFirst("^\"(.*)\"$", "$1");
        return new Address(text.substring(open + 1, text.length() - 1), name);
    }

    private static Address ofMembers(Object recipient) {
        Object email = Members.read(recipient, "email");
        if (email == null) {
            throw new IllegalArgumentException(
                    "The recipient, a " + recipient.getClass().getName() + ", has no email to send to.");
        }
        return new Address(email.toString(), Objects.toString(Members.read(recipient, "name"), ""));
    }

    /** Whether this is the wanted mailbox, whatever its case, under the wanted name if that has one. */
    boolean matches(Address wanted) {
        return address.equalsIgnoreCase(wanted.address) && (wanted.name.isEmpty() || name.equals(wanted.name));
    }

    @Override
    public String toString() {
        return name.isEmpty() ? address : name + " <" + address + ">";
    }
}
