package io.github.laravelspring.database.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A piece of SQL with the values of its placeholders. Pieces nest, so values always follow their text. */
public record Sql(String text, List<@Nullable Object> bindings) {

    public static final Sql EMPTY = of("");

    public static Sql of(String text) {
        return new Sql(text, List.of());
    }

    public static Sql of(String text, @Nullable Object... bindings) {
        return new Sql(text, Arrays.asList(bindings.clone()));
    }

    public static Sql parameter(@Nullable Object value) {
        return new Sql("?", Collections.singletonList(value));
    }

    /** Joins pieces, each either an {@code Sql} or trusted text. */
    public static Sql concat(Object... pieces) {
        StringBuilder text = new StringBuilder();
        List<@Nullable Object> bindings = new ArrayList<>();
        for (Object piece : pieces) {
            if (piece instanceof Sql sql) {
                text.append(sql.text);
                bindings.addAll(sql.bindings);
            } else {
                text.append(piece);
            }
        }
        return new Sql(text.toString(), bindings);
    }

    public static Sql join(String separator, List<Sql> pieces) {
        if (pieces.size() == 1) {
            return pieces.get(0);
        }
        StringJoiner text = new StringJoiner(separator);
        List<@Nullable Object> bindings = new ArrayList<>();
        for (Sql piece : pieces) {
            text.add(piece.text);
            bindings.addAll(piece.bindings);
        }
        return new Sql(text.toString(), bindings);
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    public Sql parenthesized() {
        return new Sql("(" + text + ")", bindings);
    }

    /** This piece after a keyword, or nothing when the piece is empty. */
    public Sql after(String keyword) {
        return isEmpty() ? this : new Sql(keyword + text, bindings);
    }
}
