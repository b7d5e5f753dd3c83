package io.github.laravelspring.validation;

import io.github.laravelspring.support.FluentList;
import io.github.laravelspring.validation.internal.NamedRule;
import java.util.List;
import org.springframework.lang.CheckReturnValue;

/** Limits on an image's size in pixels. Immutable: each method returns a stricter rule. */
@CheckReturnValue
public final class Dimensions implements CompositeRule {

    private final List<String> limits;

    Dimensions(List<String> limits) {
        this.limits = limits;
    }

    public Dimensions width(int pixels) {
        return with("width", pixels);
    }

    public Dimensions height(int pixels) {
        return with("height", pixels);
    }

    public Dimensions minWidth(int pixels) {
        return with("min_width", pixels);
    }

    public Dimensions minHeight(int pixels) {
        return with("min_height", pixels);
    }

    public Dimensions maxWidth(int pixels) {
        return with("max_width", pixels);
    }

    public Dimensions maxHeight(int pixels) {
        return with("max_height", pixels);
    }

    /** Takes two numbers because {@code 3 / 2} is 1 in Java. */
    public Dimensions ratio(int width, int height) {
        return with("ratio", width + "/" + height);
    }

    @Override
    public List<?> toRules() {
        return List.of(new NamedRule("dimensions", limits));
    }

    private Dimensions with(String limit, Object value) {
        return new Dimensions(FluentList.make(limits).push(limit + "=" + value));
    }
}
