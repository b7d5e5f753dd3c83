package io.github.laravelspring.expression.internal;

import io.github.laravelspring.expression.internal.PhpToken.Kind;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.SourcePosition;
import io.github.laravelspring.expression.internal.runtime.SourceText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Parses statements into a tree. Its public methods serve the {@link PhpToken.Embedded} syntax of a template language. */
public final class PhpParser {

    private static final Set<String> CLOSERS =
            Set.of("else", "elseif", "endif", "endfor", "endforeach", "endwhile", "endswitch", "case", "default", "}");

    private final TokenCursor tokens;
    private final ParseScope scope = new ParseScope();
    private final ExpressionParser expressions;
    private final ControlParser control;

    private PhpParser(List<PhpToken> tokenList, SourceText source) {
        this.tokens = new TokenCursor(tokenList, source);
        this.expressions = new ExpressionParser(tokens, scope, this);
        this.control = new ControlParser(tokens, scope, this, expressions);
    }

    /** Parses a whole file, or throws a {@link PhpError} at its first syntax error. */
    public static PhpProgram parse(SourceText source, List<PhpToken> tokens) {
        PhpParser parser = new PhpParser(tokens, source);
        PhpStatement body = parser.statements();
        PhpToken stray = parser.tokens.peek();
        if (stray.kind() != Kind.END) {
            throw stray.position().error("Unexpected " + stray.describe() + ": nothing that it belongs to is open.");
        }
        return new PhpProgram(body, parser.scope.layout(), parser.scope.uses());
    }

    public TokenCursor tokens() {
        return tokens;
    }

    public PhpExpression expression() {
        return expressions.expression();
    }

    public ForeachClause foreachClause() {
        return control.foreachClause();
    }

    /** The slot of a variable in the frames that will run the statement being parsed. */
    public int slot(String variable) {
        return scope.layout().declare(variable);
    }

    /** The statements up to one of the closers, which is left unread. */
    public PhpStatement blockUntil(PhpToken opener, String... closers) {
        PhpStatement block = statements();
        PhpToken found = tokens.peek();
        if (Arrays.stream(closers).anyMatch(found::is)) {
            return block;
        }
        if (found.kind() == Kind.END) {
            throw opener.position().error("This " + opener.describe() + " is never closed.");
        }
        throw found.position()
                .error("Unexpected " + found.describe() + ": the " + opener.describe() + " on line "
                        + opener.position().line() + " is still open.");
    }

    /** A block in which {@code break} and {@code continue} have one more loop to leave. */
    public PhpStatement loopUntil(PhpToken opener, String... closers) {
        return scope.inLoop(() -> blockUntil(opener, closers));
    }

    PhpStatement bracedBlock() {
        PhpToken opener = tokens.peek();
        tokens.expect("{");
        PhpStatement block = blockUntil(opener, "}");
        tokens.next();
        return block;
    }

    PhpStatement statement() {
        return tokens.nested(() -> {
            PhpToken token = tokens.peek();
            if (token.value() instanceof PhpToken.Embedded embedded) {
                return embedded.parse(this, tokens.next());
            }
            return token.kind() == Kind.TEXT ? new Statements.Text(tokens.next().text()) : codeStatement(token);
        });
    }

    void endStatement() {
        if (!tokens.isAt(Kind.END)) {
            tokens.expect(";");
        }
    }

    List<PhpExpression> expressionList() {
        List<PhpExpression> list = new ArrayList<>();
        do {
            list.add(expression());
        } while (tokens.accept(","));
        return list;
    }

    private PhpStatement statements() {
        List<PhpStatement> statements = new ArrayList<>();
        while (!tokens.isAt(Kind.END)
                && !tokens.isAt(Kind.MARKER)
                && !CLOSERS.contains(tokens.peek().word())) {
            statements.add(statement());
        }
        return Statements.Block.of(statements);
    }

    private PhpStatement codeStatement(PhpToken token) {
        return switch (token.word()) {
            case "{" -> bracedBlock();
            case "if" -> control.ifStatement(tokens.next());
            case "foreach" -> control.foreachLoop(tokens.next());
            case "for" -> control.forLoop(tokens.next());
            case "while" -> control.whileLoop(tokens.next());
            case "do" -> control.doLoop(tokens.next());
            case "switch" -> control.switchStatement(tokens.next());
            default -> token.is("function") && tokens.peek(1).kind() == Kind.NAME ? function() : terminated(token);
        };
    }

    private PhpStatement terminated(PhpToken token) {
        PhpStatement statement = switch (token.word()) {
            case ";" -> PhpStatement.NOTHING;
            case "break", "continue" -> control.jump(tokens.next());
            case "echo", "return", "unset", "use", "declare", "namespace" -> keywordStatement(tokens.next());
            default -> new Statements.Evaluate(List.of(expression()), false, token.position());
        };
        endStatement();
        return statement;
    }

    private PhpStatement keywordStatement(PhpToken keyword) {
        SourcePosition position = keyword.position();
        return switch (keyword.word()) {
            case "echo" -> new Statements.Evaluate(expressionList(), true, position);
            case "return" -> Statements.returning(tokens.isAt(";") ? new Literal(null) : expression());
            case "unset" -> {
                tokens.expect("(");
                yield Statements.unsetting(
                        tokens.listUntil(")", () -> Assignable.of(expression(), position)), position);
            }
            case "use" -> imports();
            default -> {
                while (!tokens.isAt(";") && !tokens.isAt(Kind.END)) {
                    tokens.next();
                }
                yield PhpStatement.NOTHING;
            }
        };
    }

    private PhpStatement imports() {
        if (tokens.isAt("function") || tokens.isAt("const")) {
            tokens.next();
        }
        do {
            String name = tokens.expect(Kind.NAME, "a class name").text();
            if (tokens.accept("{")) {
                tokens.listUntil(
                        "}",
                        () -> addImport(
                                name + tokens.expect(Kind.NAME, "a class name").text()));
            } else {
                addImport(name);
            }
        } while (tokens.accept(","));
        return PhpStatement.NOTHING;
    }

    private String addImport(String name) {
        scope.addImport(
                name, tokens.accept("as") ? tokens.expect(Kind.NAME, "an alias").text() : null);
        return name;
    }

    private PhpStatement function() {
        tokens.next();
        String name = tokens.next().text();
        scope.declareFunction(name);
        ClosureNode function = new FunctionParser(tokens, scope, this).closure();
        return frame -> {
            frame.execution().declare(name, function.evaluate(frame));
            return PhpStatement.NEXT;
        };
    }
}
