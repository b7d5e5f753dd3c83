package io.github.laravelspring.validation.internal;

/** When a rule runs, and what its failure means. */
enum RuleKind {
    /** Runs on a field that is present and not blank. */
    ORDINARY,
    /** Ordinary, with a message for each of strings, numbers, arrays and files. */
    SIZE,
    /** Ordinary, but so costly that it is skipped once the field has failed. */
    LOOKUP,
    /** Runs on absent and blank fields too, and ends the field's validation by failing. */
    IMPLICIT,
    /** Always runs. A field that passes it is left out. */
    EXCLUSION,
    /** Tests nothing, but changes how the field's other rules run. */
    MARKER
}
