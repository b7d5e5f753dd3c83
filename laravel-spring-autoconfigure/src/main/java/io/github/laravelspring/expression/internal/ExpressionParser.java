package io.github.laravelspring.expression.internal;

import io.github.laravelspring.expression.internal.PhpToken.Kind;
import io.github.laravelspring.expression.internal.runtime.PhpArithmetic;
import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpObject;
import io.github.laravelspring.expression.internal.runtime.PhpOperator;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.expression.internal.runtime.SourcePosition;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.springframework.util.StringUtils;

/** Parses operators by PHP 8's precedence. */
final class ExpressionParser {

    private static final int ASSIGNMENT = 4;
    private static final int TERNARY = 5;
    private static final int NOT = 18;
    private static final int UNARY = 20;

    /** Infix operators, from the loosest to the tightest. The empty levels belong to prefix operators. */
    private static final Map<String, Integer> PRECEDENCE = levels(
            "or",
            "xor",
            "and",
            "",
            "?",
            "??",
            "||",
            "&&",
            "|",
            "^",
            "&",
            "== != <> === !== <=>",
            "< <= > >=",
            ".",
            "<< >>",
            "+ -",
            "* / %",
            "",
            "instanceof",
            "",
            "**");

    private static final Set<String> ASSIGNMENTS =
            Set.of("=", "+=", "-=", "*=", "/=", ".=", "%=", "**=", "??=", "&=", "|=", "^=", "<<=", ">>=");

    private final TokenCursor tokens;
    private final ParseScope scope;
    private final OperandParser operands;

    ExpressionParser(TokenCursor tokens, ParseScope scope, PhpParser statements) {
        this.tokens = tokens;
        this.scope = scope;
        this.operands = new OperandParser(tokens, scope, this, new FunctionParser(tokens, scope, statements));
    }

    PhpExpression expression() {
        return expression(0);
    }

    PhpExpression parenthesized() {
        tokens.expect("(");
        PhpExpression expression = expression();
        tokens.expect(")");
        return expression;
    }

    private PhpExpression expression(int loosest) {
        return tokens.nested(() -> {
            PhpExpression left = prefix();
            for (int length = 0; PRECEDENCE.getOrDefault(tokens.peek().word(), -1) >= loosest; length++) {
                tokens.checkChain(length);
                left = infix(left, tokens.next());
            }
            return left;
        });
    }

    private PhpExpression infix(PhpExpression left, PhpToken operator) {
        String word = operator.word();
        int level = PRECEDENCE.getOrDefault(word, 0);
        return switch (word) {
            case "?" -> ternary(left);
            case "??" -> new Operations.Coalesce(left, expression(level));
            case "&&", "and" -> Operations.and(left, expression(level + 1));
            case "||", "or" -> Operations.or(left, expression(level + 1));
            case "instanceof" ->
                Operations.instanceOf(
                        left,
                        tokens.isAt(Kind.NAME)
                                ? new Literal(scope.className(tokens.next().text()))
                                : expression(level + 1));
            default ->
                new Operations.Binary(
                        PhpOperator.of(word),
                        left,
                        expression(word.equals("**") ? level : level + 1),
                        operator.position());
        };
    }

    private PhpExpression ternary(PhpExpression condition) {
        PhpExpression then = tokens.isAt(":") ? null : expression(ASSIGNMENT);
        tokens.expect(":");
        PhpExpression otherwise = expression(TERNARY + 1);
        if (then != null && tokens.isAt("?")) {
            throw tokens.peek().position().error("A ternary within a ternary needs parentheses.");
        }
        return new Operations.Ternary(condition, then, otherwise);
    }

    private PhpExpression prefix() {
        PhpToken token = tokens.peek();
        if (token.kind() == Kind.CAST) {
            return unary(cast(token.text()));
        }
        return switch (token.word()) {
            case "!" -> Operations.not(operandAfterOperator(NOT));
            case "-" -> unary(value -> PhpArithmetic.multiply(value, -1L));
            case "+" -> unary(value -> PhpArithmetic.multiply(value, 1L));
            case "~" -> unary(value -> ~PhpTypes.integer(value));
            case "@" -> operandAfterOperator(UNARY)::evaluateQuietly;
            case "clone" -> unary(PhpTypes::copyOf);
            case "print" -> print(operandAfterOperator(ASSIGNMENT));
            case "++", "--" -> increment(operandAfterOperator(UNARY), token, true);
            default -> suffix(operands.operand());
        };
    }

    private PhpExpression operandAfterOperator(int level) {
        tokens.next();
        return expression(level);
    }

    private PhpExpression unary(Operations.Conversion conversion) {
        SourcePosition position = tokens.peek().position();
        PhpExpression operand = operandAfterOperator(UNARY);
        if (operand instanceof Literal literal && literal.value() instanceof Number number) {
            Object folded = conversion.apply(number);
            return folded instanceof Number ? new Literal(folded) : new Operations.Unary(conversion, operand, position);
        }
        return new Operations.Unary(conversion, operand, position);
    }

    /** An assignment takes the operand on its left whatever stands before that, as in {@code !$a = f()}. */
    private PhpExpression suffix(PhpExpression operand) {
        PhpToken operator = tokens.peek();
        if (tokens.accept("++") || tokens.accept("--")) {
            return increment(operand, operator, false);
        }
        if (!ASSIGNMENTS.contains(operator.word())) {
            return operand;
        }
        SourcePosition position = operator.position();
        Assignable target = Assignable.of(operand, position);
        PhpExpression value = operandAfterOperator(ASSIGNMENT);
        String operation = operator.text().substring(0, operator.text().length() - 1);
        return switch (operation) {
            case "" -> new Operations.Assignment(target, value, position);
            case "??" -> new Operations.Coalesce(target, new Operations.Assignment(target, value, position));
            default ->
                new Operations.Assignment(
                        target, new Operations.Binary(PhpOperator.of(operation), target, value, position), position);
        };
    }

    private static PhpExpression increment(PhpExpression operand, PhpToken operator, boolean prefix) {
        SourcePosition position = operator.position();
        return new Operations.Increment(Assignable.of(operand, position), operator.is("++") ? 1 : -1, prefix, position);
    }

    private static PhpExpression print(PhpExpression operand) {
        return frame -> {
            String text = PhpTypes.text(operand.evaluate(frame));
            frame.output().append(text);
            return 1L;
        };
    }

    private static Operations.Conversion cast(String type) {
        return switch (type) {
            case "int", "integer" -> PhpTypes::integer;
            case "float", "double" -> PhpTypes::real;
            case "string" -> PhpTypes::text;
            case "bool", "boolean" -> PhpTypes::truthy;
            case "array" -> PhpArray::cast;
            default -> PhpObject::cast;
        };
    }

    private static Map<String, Integer> levels(String... levels) {
        Map<String, Integer> precedence = new HashMap<>();
        for (int index = 0; index < levels.length; index++) {
            for (String operator : StringUtils.tokenizeToStringArray(levels[index], " ")) {
                precedence.put(operator, index + 1);
            }
        }
        return Map.copyOf(precedence);
    }
}
