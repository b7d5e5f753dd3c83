package io.github.laravelspring.expression.internal;

import io.github.laravelspring.expression.internal.PhpToken.Kind;
import io.github.laravelspring.expression.internal.runtime.PhpClass;
import io.github.laravelspring.expression.internal.runtime.PhpExecution;
import io.github.laravelspring.expression.internal.runtime.PhpLibrary;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.expression.internal.runtime.SourcePosition;
import java.util.List;
import java.util.Set;

/** Parses what operators work on: literals, variables and names, with the accesses and calls that follow them. */
final class OperandParser {

    private static final Set<String> BLOCK_WORDS =
            Set.of("else", "elseif", "endif", "endfor", "endforeach", "endwhile", "endswitch", "case", "default", "as");
    private static final Set<String> UNSUPPORTED = Set.of(
            "include",
            "include_once",
            "require",
            "require_once",
            "eval",
            "exit",
            "die",
            "goto",
            "global",
            "class",
            "interface",
            "trait",
            "try",
            "throw",
            "yield");

    private final TokenCursor tokens;
    private final ParseScope scope;
    private final ExpressionParser expressions;
    private final FunctionParser functions;

    OperandParser(TokenCursor tokens, ParseScope scope, ExpressionParser expressions, FunctionParser functions) {
        this.tokens = tokens;
        this.scope = scope;
        this.expressions = expressions;
        this.functions = functions;
    }

    PhpExpression operand() {
        PhpExpression operand = primary();
        boolean nullsafe = false;
        for (int length = 0; ; length++) {
            tokens.checkChain(length);
            SourcePosition position = tokens.peek().position();
            if (tokens.accept("[")) {
                operand = new IndexNode(operand, tokens.isAt("]") ? null : expressions.expression(), position);
                tokens.expect("]");
            } else if (tokens.isAt("->") || tokens.isAt("?->")) {
                nullsafe |= tokens.isAt("?->");
                operand = member(operand, tokens.next().is("?->"));
            } else if (tokens.isAt("(")) {
                operand = new Calls.Indirect(operand, arguments(), position);
            } else if (tokens.accept("::")) {
                operand = memberOfValue(operand, position);
            } else {
                return nullsafe ? new NullsafeChain(operand) : operand;
            }
        }
    }

    private PhpExpression primary() {
        PhpToken token = tokens.peek();
        if (token.kind() == Kind.LITERAL) {
            return new Literal(tokens.next().value());
        } else if (token.kind() == Kind.VARIABLE || token.is("$")) {
            return variable();
        } else if (token.kind() == Kind.NAME && !BLOCK_WORDS.contains(token.word())) {
            return keywordOrName(tokens.next());
        } else if (tokens.accept("[")) {
            return array("]", token);
        } else if (token.is("(")) {
            return expressions.parenthesized();
        }
        throw tokens.unexpected("an expression");
    }

    private PhpExpression variable() {
        PhpToken token = tokens.peek();
        if (!tokens.accept("$")) {
            String name = tokens.expect(Kind.VARIABLE, "a variable").text();
            return name.equals(PhpExecution.HOST_VARIABLE)
                    ? frame -> frame.execution().host()
                    : scope.variable(name, token.position());
        }
        return new VariableNode.Dynamic(tokens.isAt("{") ? braced() : tokens.nested(this::variable), token.position());
    }

    private PhpExpression braced() {
        tokens.expect("{");
        PhpExpression expression = expressions.expression();
        tokens.expect("}");
        return expression;
    }

    private PhpExpression member(PhpExpression base, boolean nullsafe) {
        SourcePosition position = tokens.peek().position();
        PhpExpression name;
        if (tokens.isAt("{")) {
            name = braced();
        } else if (tokens.isAt(Kind.VARIABLE)) {
            name = variable();
        } else {
            name = new Literal(
                    tokens.expect(Kind.NAME, "a property or method name").text());
        }
        return tokens.isAt("(")
                ? new Calls.OnObject(base, name, nullsafe, arguments(), position)
                : new PropertyNode(base, name, nullsafe, position);
    }

    /** {@code $value::class}, {@code $value::CONSTANT} or {@code $value::method()}. */
    private PhpExpression memberOfValue(PhpExpression value, SourcePosition position) {
        String member = tokens.expect(Kind.NAME, "a constant or method name").text();
        if (member.equals("class")) {
            return new Operations.Unary(PhpTypes::className, value, position);
        }
        ArgumentList arguments = tokens.isAt("(") ? arguments() : null;
        return frame -> {
            Object owner = value.evaluate(frame);
            PhpClass type = frame.library().type(owner instanceof String name ? name : PhpTypes.className(owner));
            return arguments == null ? type.constant(member) : arguments.call(frame, type.method(member), null);
        };
    }

    private PhpExpression keywordOrName(PhpToken token) {
        if (UNSUPPORTED.contains(token.word())) {
            throw token.position().error("PHP's '" + token.word() + "' is not supported. Do this work in Java.");
        }
        return switch (token.word()) {
            case "true", "\\true" -> new Literal(true);
            case "false", "\\false" -> new Literal(false);
            case "null", "\\null" -> new Literal(null);
            case "array", "list" -> {
                tokens.expect("(");
                yield array(")", token);
            }
            case "isset" -> {
                tokens.expect("(");
                yield Operations.isset(tokens.listUntil(")", expressions::expression));
            }
            case "empty" -> Operations.empty(expressions.parenthesized());
            case "match" -> match(token);
            case "new" -> instantiation();
            case "static" -> tokens.nested(this::primary);
            case "fn" -> functions.arrowFunction();
            case "function" -> functions.closure();
            default -> tokens.accept("::") ? staticMember(token) : functionOrConstant(token);
        };
    }

    private PhpExpression functionOrConstant(PhpToken token) {
        String name = PhpLibrary.simpleName(token.text());
        SourcePosition position = token.position();
        if (tokens.isAt("(")) {
            scope.use(NameUse.Kind.FUNCTION, name, "", position);
            return new Calls.Named(library -> library.function(name), name, arguments(), position);
        }
        scope.use(NameUse.Kind.CONSTANT, name, "", position);
        return new Calls.Constant(library -> library.constant(name), position);
    }

    private PhpExpression staticMember(PhpToken owner) {
        String type = scope.className(owner.text());
        SourcePosition position = owner.position();
        PhpToken token = tokens.isAt(Kind.VARIABLE) ? tokens.next() : tokens.expect(Kind.NAME, "a constant or method");
        String member = token.text();
        if (tokens.isAt("(")) {
            scope.use(NameUse.Kind.STATIC_METHOD, type, member, position);
            return new Calls.Named(library -> library.type(type).method(member), null, arguments(), position);
        }
        if (token.is("class")) {
            return new Literal(type);
        }
        scope.use(NameUse.Kind.CLASS_CONSTANT, type, member, position);
        return new Calls.Constant(library -> library.type(type).constant(member), position);
    }

    private PhpExpression instantiation() {
        PhpToken name = tokens.expect(Kind.NAME, "a class name");
        String type = scope.className(name.text());
        scope.use(NameUse.Kind.CONSTRUCTOR, type, "", name.position());
        ArgumentList arguments = tokens.isAt("(") ? arguments() : new ArgumentList(List.of());
        return new Calls.Named(library -> library.type(type).constructor(), null, arguments, name.position());
    }

    private ArgumentList arguments() {
        tokens.expect("(");
        if (tokens.isAt("...") && tokens.peek(1).is(")")) {
            tokens.next();
            tokens.next();
            return ArgumentList.PLACEHOLDER;
        }
        return new ArgumentList(tokens.listUntil(")", this::argument));
    }

    private ArgumentList.Argument argument() {
        String name = null;
        if (tokens.isAt(Kind.NAME) && tokens.peek(1).is(":")) {
            name = tokens.next().text();
            tokens.next();
        }
        boolean spread = tokens.accept("...");
        return new ArgumentList.Argument(name, expressions.expression(), spread);
    }

    private PhpExpression array(String closing, PhpToken opener) {
        return new ArrayNode(tokens.listUntil(closing, this::arrayItem), opener.position()).folded();
    }

    private ArrayNode.Item arrayItem() {
        if (tokens.isAt(",")) {
            return new ArrayNode.Item(null, null, false);
        }
        boolean spread = tokens.accept("...");
        PhpExpression first = expressions.expression();
        return !spread && tokens.accept("=>")
                ? new ArrayNode.Item(first, expressions.expression(), false)
                : new ArrayNode.Item(null, first, spread);
    }

    private PhpExpression match(PhpToken keyword) {
        PhpExpression subject = expressions.parenthesized();
        tokens.expect("{");
        return new Operations.Match(subject, tokens.listUntil("}", this::arm), keyword.position());
    }

    private Operations.Arm arm() {
        if (tokens.accept("default")) {
            tokens.expect("=>");
            return new Operations.Arm(List.of(), expressions.expression());
        }
        return new Operations.Arm(tokens.listUntil("=>", expressions::expression), expressions.expression());
    }
}
