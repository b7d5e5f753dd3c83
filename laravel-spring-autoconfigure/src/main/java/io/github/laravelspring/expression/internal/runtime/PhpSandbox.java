package io.github.laravelspring.expression.internal.runtime;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.util.ClassUtils;

/**
 * Decides whose members a template may use. The app's own classes are open. Of the JDK, frameworks and this library,
 * only values are: nothing that loads classes, reflects, starts processes, opens files or hands out beans.
 */
public final class PhpSandbox {

    private static final List<String> CLOSED_PREFIXES = List.of(
            "java.",
            "javax.",
            "jakarta.",
            "jdk.",
            "sun.",
            "com.sun.",
            "org.springframework.",
            "org.apache.",
            "org.eclipse.",
            "org.hibernate.",
            "org.thymeleaf.",
            "org.slf4j.",
            "org.yaml.",
            "ch.qos.",
            "com.zaxxer.",
            "com.fasterxml.",
            "tools.jackson.",
            "io.netty.",
            "io.micrometer.",
            "groovy.",
            "kotlin.reflect.",
            "io.github.laravelspring.foundation.",
            "io.github.laravelspring.process.",
            "io.github.laravelspring.expression.internal.");

    private static final Pattern OPEN_NAMES = Pattern.compile(String.join(
            "|",
            "java\\.(time|math|text|util\\.function|util\\.stream)\\..*",
            "java\\.lang\\.(Object|Record|Enum|Number|Character|Iterable|Comparable|CharSequence)",
            "java\\.util\\.(concurrent\\.)?(\\w*(List|Set|Map|Queue|Deque|Collection)s?)(\\$.*)?",
            "java\\.util\\.(KeyValueHolder|Locale|Currency|UUID|Date|Optional\\w*|\\w+SummaryStatistics)",
            "java\\.util\\.concurrent\\.atomic\\.Atomic(Boolean|Integer|Long|Reference)",
            "java\\.net\\.URI|java\\.security\\.Principal|jakarta\\.validation\\.ConstraintViolation",
            "org\\.springframework\\.(data\\.(jpa\\.)?domain|security\\.core\\.(userdetails|authority))\\..*",
            "org\\.springframework\\.security\\.(authentication\\.\\w+Token|oauth2\\.core\\.(oidc\\.)?user\\..*)",
            "org\\.springframework\\.validation\\.(\\w*(Error|Errors|BindingResult))",
            "org\\.springframework\\.(http\\.(HttpStatus\\w*|ProblemDetail|\\w*Headers)|util\\.\\w*Map\\w*)",
            "org\\.springframework\\.context\\.support\\.DefaultMessageSourceResolvable",
            "tools\\.jackson\\.databind\\.(node\\..*|JsonNode|JacksonSerializable\\$Base)"));

    /** What closes even a class of the app's own that implements it. */
    private static final Set<String> CLOSED_INTERFACES = Set.of(
            "java.nio.file.Path",
            "java.sql.Wrapper",
            "javax.script.ScriptEngine",
            "jakarta.persistence.EntityManager",
            "org.springframework.beans.factory.BeanFactory",
            "org.springframework.core.env.PropertyResolver",
            "org.springframework.core.io.InputStreamSource",
            "org.springframework.core.io.ResourceLoader",
            "io.github.laravelspring.database.DatabaseConnection",
            "io.github.laravelspring.database.DatabaseManager",
            "io.github.laravelspring.foundation.Container",
            "io.github.laravelspring.routing.Router");

    /**
     * The only methods that are open on these types. Raw SQL can read files and start processes, and a route's other
     * methods redefine it for every later request.
     */
    private static final Map<String, Pattern> OPEN_METHODS = Map.of(
            "io.github.laravelspring.database.WhereClauses",
            Pattern.compile("(?!raw).*(?<!Raw)"),
            "io.github.laravelspring.routing.RouteDefinition",
            Pattern.compile("methods|uri|getName|getDomain|getActionName|parameterNames|named|toString"));

    private static final ClassValue<Boolean> OPEN = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return isOpen(type);
        }
    };

    private final Set<Class<?>> allowed = ConcurrentHashMap.newKeySet();

    /** Opens a type, and its subtypes, that is closed by default. */
    public void allow(Class<?> type) {
        allowed.add(type);
    }

    public boolean allows(Class<?> type) {
        return allowsByDefault(type) || allowed.stream().anyMatch(open -> open.isAssignableFrom(type));
    }

    /** Which methods of an open type may be called, by their names. */
    Predicate<String> methodsOf(Class<?> type) {
        return Stream.concat(superclasses(type), interfaces(type))
                .flatMap(supertype -> Stream.ofNullable(OPEN_METHODS.get(supertype.getName())))
                .map(Pattern::asMatchPredicate)
                .reduce(name -> true, Predicate::and);
    }

    static boolean allowsByDefault(Class<?> type) {
        return OPEN.get(type);
    }

    static PhpError refusal(Class<?> type) {
        return new PhpError("Templates may not use " + type.getName() + ". Pass the values that the template needs, "
                + "or open the type with TemplateRegistry.allow(...).");
    }

    private static boolean isOpen(Class<?> type) {
        if (interfaces(type).map(Class::getName).anyMatch(CLOSED_INTERFACES::contains)) {
            return false;
        }
        if (Proxy.isProxyClass(type)) {
            return type.getInterfaces().length > 0 && hasOpenName(type.getInterfaces()[0]);
        }
        return Throwable.class.isAssignableFrom(type)
                || type.isEnum()
                || superclasses(type).allMatch(PhpSandbox::hasOpenName);
    }

    private static Stream<Class<?>> superclasses(Class<?> type) {
        return Stream.iterate(type, Objects::nonNull, Class::getSuperclass);
    }

    private static Stream<Class<?>> interfaces(Class<?> type) {
        return ClassUtils.getAllInterfacesForClassAsSet(type).stream().flatMap(PhpSandbox::withParents);
    }

    private static Stream<Class<?>> withParents(Class<?> type) {
        return Stream.concat(
                Stream.of(type), Arrays.stream(type.getInterfaces()).flatMap(PhpSandbox::withParents));
    }

    private static boolean hasOpenName(Class<?> type) {
        String name = type.getName();
        return CLOSED_PREFIXES.stream().noneMatch(name::startsWith)
                || OPEN_NAMES.matcher(name).matches();
    }
}
