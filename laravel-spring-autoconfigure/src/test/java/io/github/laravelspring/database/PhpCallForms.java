package io.github.laravelspring.database;

import io.github.laravelspring.support.Arr;
import io.github.laravelspring.support.Str;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.springframework.util.ClassUtils;

/** Rewrites the ways of calling that PHP's loose arguments allow into the typed forms that Java has for them. */
final class PhpCallForms {

    private static final Map<String, String> ALIASES = Map.of(
            "whereIntegerInRaw", "whereIn",
            "orWhereIntegerInRaw", "orWhereIn",
            "whereIntegerNotInRaw", "whereNotIn",
            "orWhereIntegerNotInRaw", "orWhereNotIn",
            "average", "avg",
            "clone", "copy");

    /** Where PHP takes "and" or "or" as an argument. The one after it, if there is one, negates the condition. */
    private static final Map<String, Integer> CONNECTIVE_POSITIONS = Map.of(
            "where", 3,
            "whereColumn", 3,
            "whereDate", 3,
            "having", 3,
            "whereIn", 2,
            "whereNotIn", 2,
            "whereBetween", 2,
            "whereNotBetween", 2,
            "whereNull", 1,
            "whereNotNull", 1);

    private PhpCallForms() {}

    static Object run(Object target, RecordedCall recorded) {
        String name = ALIASES.getOrDefault(recorded.name(), recorded.name());
        List<Object> arguments = new ArrayList<>(recorded.arguments());
        Object first = arguments.isEmpty() ? null : arguments.get(0);
        Integer connective = CONNECTIVE_POSITIONS.get(name);
        if (connective != null && arguments.size() > connective) {
            return run(target, withConnectiveInName(name, arguments, connective));
        }
        if (name.matches("where[A-Z].*") && !ClassUtils.hasAtLeastOneMethodWithName(target.getClass(), name)) {
            return dynamicWhere(target, name, arguments);
        }
        if (name.matches("(w|orW)here(Not|Column)?") && (first instanceof List || first instanceof Map)) {
            return conditionList(target, name, first);
        }
        if (name.matches("(w|orW)here(Not)?Null") && first instanceof List<?> columns) {
            columns.forEach(column -> RecordedCall.of(name, column).on(target));
            return target;
        }
        if (name.matches("(simpleP|cursorP|p)aginate")) {
            return paginate((QueryBuilder) target, name, arguments);
        }
        if (name.endsWith("oinWhere")) {
            Consumer<JoinClause> condition =
                    join -> new RecordedCall("where", arguments.subList(1, arguments.size())).on(join);
            return RecordedCall.of(name.replace("Where", ""), first, condition).on(target);
        }
        if (name.equals("groupBy")) {
            Arr.flatten(arguments)
                    .forEach(column -> RecordedCall.of(name, column).on(target));
            return target;
        }
        rewriteArguments(name, arguments);
        return new RecordedCall(name, arguments).on(target);
    }

    private static RecordedCall withConnectiveInName(String name, List<Object> arguments, int position) {
        boolean negated = arguments.size() > position + 1 && Boolean.TRUE.equals(arguments.get(position + 1));
        String condition = negated ? name.replace("where", "whereNot") : name;
        boolean alternative = "or".equals(arguments.get(position));
        return new RecordedCall(
                alternative ? "or" + Str.ucfirst(condition) : condition, arguments.subList(0, position));
    }

    /** PHP reads columns out of a method's name, as in {@code whereStatusAndOrigin}. */
    private static Object dynamicWhere(Object target, String name, List<Object> values) {
        String[] parts = name.substring("where".length()).split("(?=(And|Or)[A-Z])");
        for (int index = 0; index < parts.length; index++) {
            String column = Str.snake(parts[index].replaceFirst("^(And|Or)(?=[A-Z])", ""));
            RecordedCall.of(parts[index].matches("Or[A-Z].*") ? "orWhere" : "where", column, values.get(index))
                    .on(target);
        }
        return target;
    }

    private static void rewriteArguments(String name, List<Object> arguments) {
        if (name.contains("Between")) {
            arguments.addAll(((List<?>) arguments.remove(1)).subList(0, 2));
        } else if (name.matches("(w|orW)here(Any|All|None)") && arguments.size() == 2) {
            arguments.add(1, "=");
        } else if (name.endsWith("oinSub") && arguments.size() == 4) {
            arguments.add(3, "=");
        } else if (name.equals("updateOrInsert") && arguments.size() == 1) {
            arguments.add(Map.of());
        } else if (name.equals("implode") && arguments.size() == 1) {
            arguments.add("");
        } else if (name.equals("selectSub") && arguments.get(0) instanceof String sql) {
            arguments.set(0, DB.raw("(" + sql + ")"));
        } else if (name.matches("(in|de)crement")
                && arguments.size() > 1
                && arguments.get(1) instanceof String amount) {
            arguments.set(1, new BigDecimal(amount));
        } else if (name.equals("upsert")) {
            arguments.set(0, arguments.get(0) instanceof Map<?, ?> row ? List.of(row) : arguments.get(0));
            arguments.set(1, Arr.wrap(arguments.get(1)));
        }
    }

    private static Object conditionList(Object target, String name, Object conditions) {
        String each = name.endsWith("Column") ? "whereColumn" : "where";
        Consumer<Object> group = builder -> {
            if (conditions instanceof Map<?, ?> pairs) {
                pairs.forEach(
                        (column, value) -> RecordedCall.of(each, column, value).on(builder));
            } else {
                ((List<?>) conditions)
                        .forEach(condition -> RecordedCall.of(each, ((List<?>) condition).toArray())
                                .on(builder));
            }
        };
        boolean takesMap = conditions instanceof Map && name.endsWith("here");
        return RecordedCall.of(name.replace("Column", ""), takesMap ? conditions : group)
                .on(target);
    }

    /** PHP passes the columns to the paginator; Java selects them first. */
    private static Object paginate(QueryBuilder query, String name, List<Object> arguments) {
        if (arguments.size() > 1) {
            Object columns = arguments.remove(1);
            if (query.state().columns.isEmpty() && !columns.equals(List.of("*"))) {
                query.select(columns);
            }
        }
        return new RecordedCall(name, arguments).on(query);
    }
}
