package io.github.laravelspring.hashing.internal;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An Argon2 hash in its textual form. The salt and the digest are unpadded Base64. */
record Argon2Hash(String algorithm, int memory, int time, int threads, String salt, String digest) {

    private static final String BASE64 = "((?:[A-Za-z0-9+/]{4}){2,32}(?:[A-Za-z0-9+/]{2,3})?)";
    private static final Pattern FORMAT =
            Pattern.compile("\\$(argon2id?)\\$v=19\\$m=([1-9]\\d{0,6}),t=([1-9]\\d{0,3}),p=([1-9]\\d{0,2})\\$" + BASE64
                    + "\\$" + BASE64);

    static Optional<Argon2Hash> parse(String text) {
        Matcher match = FORMAT.matcher(text);
        if (!match.matches()) {
            return Optional.empty();
        }
        return Optional.of(new Argon2Hash(
                match.group(1),
                Integer.parseInt(match.group(2)),
                Integer.parseInt(match.group(3)),
                Integer.parseInt(match.group(4)),
                match.group(5),
                match.group(6)));
    }

    @Override
    public String toString() {
        return "$" + algorithm + "$v=19$m=" + memory + ",t=" + time + ",p=" + threads + "$" + salt + "$" + digest;
    }
}
