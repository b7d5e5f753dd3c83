package io.github.laravelspring.validation;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.springframework.lang.CheckReturnValue;
import org.springframework.util.unit.DataSize;

/** An upload of a certain type and size. Immutable: each method returns a stricter rule. */
@CheckReturnValue
public final class FileRule implements CompositeRule {

    private final RuleChain rules;

    private FileRule(RuleChain rules) {
        this.rules = rules;
    }

    public static FileRule any() {
        return new FileRule(RuleChain.EMPTY.file());
    }

    /** Takes either extensions or MIME types. Both are compared with what the content shows the file to be. */
    public static FileRule types(String... types) {
        long mimeTypes = Arrays.stream(types).filter(type -> type.contains("/")).count();
        if (mimeTypes > 0 && mimeTypes < types.length) {
            throw new IllegalArgumentException(
                    "Give either extensions or MIME types, not " + Arrays.toString(types) + ".");
        }
        return new FileRule(
                mimeTypes > 0 ? any().rules.mimetypes(types) : any().rules.mimes(types));
    }

    /** JPEG, PNG, GIF, BMP or WebP. SVG is left out, because it can hold scripts. */
    public static FileRule image() {
        return new FileRule(any().rules.image());
    }

    /** The file's name must also end in one of these. */
    public FileRule extensions(String... extensions) {
        return new FileRule(rules.extensions(extensions));
    }

    public FileRule min(long kilobytes) {
        return new FileRule(rules.min(kilobytes));
    }

    public FileRule min(DataSize size) {
        return new FileRule(rules.min(kilobytes(size)));
    }

    public FileRule max(long kilobytes) {
        return new FileRule(rules.max(kilobytes));
    }

    public FileRule max(DataSize size) {
        return new FileRule(rules.max(kilobytes(size)));
    }

    public FileRule dimensions(Dimensions dimensions) {
        return new FileRule(rules.rules(dimensions));
    }

    @Override
    public List<?> toRules() {
        return rules.toRules();
    }

    private static BigDecimal kilobytes(DataSize size) {
        return BigDecimal.valueOf(size.toBytes()).divide(BigDecimal.valueOf(1024));
    }
}
