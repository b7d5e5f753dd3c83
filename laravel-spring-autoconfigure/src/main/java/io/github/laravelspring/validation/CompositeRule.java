package io.github.laravelspring.validation;

import java.util.List;

/** A rule that stands for several others, such as {@link Password}. */
@FunctionalInterface
public interface CompositeRule {

    /** The rules, each in any form that a list of rules may hold. */
    List<?> toRules();
}
