package io.github.laravelspring.expression.internal;

import io.github.laravelspring.expression.internal.PhpToken.Kind;
import io.github.laravelspring.expression.internal.runtime.SlotLayout;
import java.util.List;
import java.util.stream.IntStream;

/** Parses functions from their parameter list on. Declared types are read and ignored. */
final class FunctionParser {

    private final TokenCursor tokens;
    private final ParseScope scope;
    private final PhpParser parser;

    FunctionParser(TokenCursor tokens, ParseScope scope, PhpParser parser) {
        this.tokens = tokens;
        this.scope = scope;
        this.parser = parser;
    }

    ClosureNode arrowFunction() {
        SlotLayout outer = scope.layout();
        SlotLayout inner = new SlotLayout();
        return scope.inFunction(inner, () -> {
            List<ClosureNode.Input> parameters = parameters();
            int firstCaptured = inner.size();
            skipReturnType();
            tokens.expect("=>");
            PhpStatement body = Statements.returning(parser.expression());
            List<ClosureNode.Capture> captures = IntStream.range(firstCaptured, inner.size())
                    .mapToObj(slot -> new ClosureNode.Capture(outer.declare(inner.name(slot)), slot, false))
                    .toList();
            return new ClosureNode(parameters, captures, body, inner);
        });
    }

    ClosureNode closure() {
        SlotLayout outer = scope.layout();
        SlotLayout inner = new SlotLayout();
        return scope.inFunction(inner, () -> {
            List<ClosureNode.Input> parameters = parameters();
            List<ClosureNode.Capture> captures = List.of();
            if (tokens.accept("use")) {
                tokens.expect("(");
                captures = tokens.listUntil(")", () -> capture(outer, inner));
            }
            skipReturnType();
            return new ClosureNode(parameters, captures, parser.bracedBlock(), inner);
        });
    }

    private ClosureNode.Capture capture(SlotLayout outer, SlotLayout inner) {
        boolean byReference = tokens.accept("&");
        String name = tokens.expect(Kind.VARIABLE, "a variable").text();
        return new ClosureNode.Capture(outer.declare(name), inner.declare(name), byReference);
    }

    private List<ClosureNode.Input> parameters() {
        tokens.expect("(");
        return tokens.listUntil(")", this::parameter);
    }

    private ClosureNode.Input parameter() {
        skipType();
        boolean byReference = tokens.accept("&");
        boolean variadic = tokens.accept("...");
        PhpToken name = tokens.expect(Kind.VARIABLE, "a parameter");
        VariableNode variable = scope.variable(name.text(), name.position());
        return new ClosureNode.Input(variable, tokens.accept("=") ? parser.expression() : null, variadic, byReference);
    }

    private void skipReturnType() {
        if (tokens.accept(":")) {
            skipType();
        }
    }

    private void skipType() {
        while (tokens.isAt(Kind.NAME) || tokens.isAt("?") || tokens.isAt("|")) {
            tokens.next();
        }
    }
}
