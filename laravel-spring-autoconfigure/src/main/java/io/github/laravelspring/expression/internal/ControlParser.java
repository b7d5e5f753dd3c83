package io.github.laravelspring.expression.internal;

import io.github.laravelspring.expression.internal.PhpToken.Kind;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.expression.internal.runtime.SourcePosition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Parses conditionals and loops, with braces or in the form that ends with {@code endif} and its kin. */
final class ControlParser {

    private final TokenCursor tokens;
    private final ParseScope scope;
    private final PhpParser parser;
    private final ExpressionParser expressions;

    private record Branch(PhpExpression condition, PhpStatement body) {}

    ControlParser(TokenCursor tokens, ParseScope scope, PhpParser parser, ExpressionParser expressions) {
        this.tokens = tokens;
        this.scope = scope;
        this.parser = parser;
        this.expressions = expressions;
    }

    PhpStatement ifStatement(PhpToken keyword) {
        Deque<Branch> branches = new ArrayDeque<>();
        boolean worded;
        do {
            tokens.checkChain(branches.size());
            PhpExpression condition = expressions.parenthesized();
            worded = tokens.accept(":");
            branches.push(new Branch(
                    condition, worded ? parser.blockUntil(keyword, "elseif", "else", "endif") : parser.statement()));
        } while (tokens.accept("elseif"));
        PhpStatement statement = worded ? wordedElse(keyword) : plainElse();
        for (Branch branch : branches) {
            statement = new Statements.If(branch.condition(), branch.body(), statement, keyword.position());
        }
        return statement;
    }

    private PhpStatement plainElse() {
        return !tokens.peek(1).is(":") && tokens.accept("else") ? parser.statement() : PhpStatement.NOTHING;
    }

    private PhpStatement wordedElse(PhpToken keyword) {
        PhpStatement otherwise = PhpStatement.NOTHING;
        if (tokens.accept("else")) {
            tokens.expect(":");
            otherwise = parser.blockUntil(keyword, "endif");
        }
        tokens.expect("endif");
        parser.endStatement();
        return otherwise;
    }

    PhpStatement foreachLoop(PhpToken keyword) {
        ForeachClause clause = foreachClause();
        PhpStatement body = loopBody(keyword, "endforeach");
        return frame -> clause.run(frame, clause.start(frame), body);
    }

    ForeachClause foreachClause() {
        tokens.expect("(");
        SourcePosition position = tokens.peek().position();
        PhpExpression subject = parser.expression();
        tokens.expect("as");
        Assignable key = null;
        boolean byReference = tokens.accept("&");
        Assignable value = Assignable.of(parser.expression(), position);
        if (tokens.accept("=>")) {
            key = value;
            byReference = tokens.accept("&");
            value = Assignable.of(parser.expression(), position);
        }
        tokens.expect(")");
        return new ForeachClause(subject, key, value, byReference, position);
    }

    PhpStatement forLoop(PhpToken keyword) {
        SourcePosition position = keyword.position();
        tokens.expect("(");
        PhpStatement start = new Statements.Evaluate(tokens.listUntil(";", parser::expression), false, position);
        PhpExpression condition = tokens.isAt(";") ? new Literal(true) : parser.expression();
        tokens.expect(";");
        PhpStatement step = new Statements.Evaluate(tokens.listUntil(")", parser::expression), false, position);
        PhpStatement loop = new Statements.Loop(condition, step, loopBody(keyword, "endfor"), false, position);
        return Statements.Block.of(List.of(start, loop));
    }

    PhpStatement whileLoop(PhpToken keyword) {
        PhpExpression condition = expressions.parenthesized();
        PhpStatement body = loopBody(keyword, "endwhile");
        return new Statements.Loop(condition, PhpStatement.NOTHING, body, false, keyword.position());
    }

    PhpStatement doLoop(PhpToken keyword) {
        PhpStatement body = scope.inLoop(parser::statement);
        tokens.expect("while");
        PhpExpression condition = expressions.parenthesized();
        parser.endStatement();
        return new Statements.Loop(condition, PhpStatement.NOTHING, body, true, keyword.position());
    }

    PhpStatement switchStatement(PhpToken keyword) {
        PhpExpression subject = expressions.parenthesized();
        String closer = tokens.accept(":") ? "endswitch" : "}";
        if (closer.equals("}")) {
            tokens.expect("{");
        }
        while (tokens.isAt(";")
                || (tokens.isAt(Kind.TEXT) && tokens.peek().text().isBlank())) {
            tokens.next();
        }
        List<Statements.Case> cases = new ArrayList<>();
        while (!tokens.accept(closer)) {
            cases.add(switchCase(keyword, closer));
        }
        return new Statements.Switch(subject, cases, keyword.position());
    }

    private Statements.Case switchCase(PhpToken keyword, String closer) {
        PhpExpression value = null;
        if (!tokens.accept("default")) {
            tokens.expect("case");
            value = parser.expression();
        }
        if (!tokens.accept(";")) {
            tokens.expect(":");
        }
        return new Statements.Case(value, parser.loopUntil(keyword, "case", "default", closer));
    }

    PhpStatement jump(PhpToken keyword) {
        long levels = tokens.peek().value() instanceof Long
                ? PhpTypes.integer(tokens.next().value())
                : 1;
        if (levels < 1 || levels > scope.loops()) {
            throw keyword.position()
                    .error("This " + keyword.describe() + " has " + (levels == 1 ? "no loop" : "too few loops")
                            + " around it.");
        }
        int flow = (int) (keyword.is("break") ? levels : -levels);
        return frame -> flow;
    }

    private PhpStatement loopBody(PhpToken keyword, String closer) {
        if (!tokens.accept(":")) {
            return scope.inLoop(parser::statement);
        }
        PhpStatement body = parser.loopUntil(keyword, closer);
        tokens.next();
        parser.endStatement();
        return body;
    }
}
