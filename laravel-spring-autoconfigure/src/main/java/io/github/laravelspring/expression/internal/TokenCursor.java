package io.github.laravelspring.expression.internal;

import io.github.laravelspring.expression.internal.PhpToken.Kind;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.SourceText;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The parser's place in its tokens, and how deeply it has nested. */
public final class TokenCursor {

    /** How deeply blocks, brackets and operators may nest. */
    public static final int MAX_DEPTH = 200;

    /** How many operators or accesses may follow one another in one expression. */
    public static final int MAX_CHAIN = 1000;

    private final List<PhpToken> tokens;
    private final PhpToken end;
    private int index;
    private int depth;

    TokenCursor(List<PhpToken> tokens, SourceText source) {
        this.tokens = tokens;
        this.end = new PhpToken(Kind.END, "", null, source.at(source.text().length()), "the end of the file");
    }

    public PhpToken peek() {
        return peek(0);
    }

    PhpToken peek(int ahead) {
        return index + ahead < tokens.size() ? tokens.get(index + ahead) : end;
    }

    public PhpToken next() {
        PhpToken token = peek();
        index++;
        return token;
    }

    public boolean isAt(String word) {
        return peek().is(word);
    }

    boolean isAt(Kind kind) {
        return peek().kind() == kind;
    }

    public boolean accept(String word) {
        boolean found = isAt(word);
        if (found) {
            index++;
        }
        return found;
    }

    public void expect(String word) {
        if (!accept(word)) {
            throw unexpected("'" + word + "'");
        }
    }

    PhpToken expect(Kind kind, String description) {
        if (!isAt(kind)) {
            throw unexpected(description);
        }
        return next();
    }

    PhpError unexpected(String expected) {
        PhpToken found = peek();
        boolean endsDirective = found.label() != null && found.kind() == Kind.SYMBOL;
        String what = (endsDirective ? "the end of " : "") + found.describe();
        return found.position().error("Expected " + expected + " but found " + what + ".");
    }

    /** Items separated by commas, of which one may trail, up to and including the closing symbol. */
    <T> List<T> listUntil(String closing, Supplier<T> item) {
        List<T> items = new ArrayList<>();
        while (!accept(closing)) {
            items.add(item.get());
            if (!accept(",") && !isAt(closing)) {
                throw unexpected("',' or '" + closing + "'");
            }
        }
        return items;
    }

    <T> T nested(Supplier<T> parser) {
        if (++depth > MAX_DEPTH) {
            throw peek().position().error("The code is nested more than " + MAX_DEPTH + " levels deep.");
        }
        T result = parser.get();
        depth--;
        return result;
    }

    void checkChain(int length) {
        if (length > MAX_CHAIN) {
            throw peek().position().error("The expression has more than " + MAX_CHAIN + " operations in a row.");
        }
    }
}
