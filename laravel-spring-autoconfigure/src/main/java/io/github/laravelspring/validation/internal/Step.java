package io.github.laravelspring.validation.internal;

import java.util.List;

/** One rule, ready to run. */
record Step(String name, List<String> parameters, RuleKind kind, Check check) {}
