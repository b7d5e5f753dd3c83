package io.github.laravelspring.database;

/** What may stand where a column or a value does: {@link DB#raw raw SQL} or a subquery. */
public sealed interface SqlExpression permits RawSql, SelectClauses {}
