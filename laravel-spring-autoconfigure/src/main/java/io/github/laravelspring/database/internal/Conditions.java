package io.github.laravelspring.database.internal;

/** The conditions of a {@code where}, {@code having} or {@code on} clause. Immutable. */
public record Conditions(Sql sql) {

    public static final Conditions NONE = new Conditions(Sql.EMPTY);

    public Conditions and(Sql condition) {
        return add(" and ", condition);
    }

    public Conditions or(Sql condition) {
        return add(" or ", condition);
    }

    /** The conditions as one term, or nothing when there are none. */
    public Sql grouped() {
        return sql.isEmpty() ? sql : sql.parenthesized();
    }

    private Conditions add(String connective, Sql condition) {
        if (condition.isEmpty()) {
            return this;
        }
        return new Conditions(sql.isEmpty() ? condition : Sql.concat(sql, connective, condition));
    }
}
