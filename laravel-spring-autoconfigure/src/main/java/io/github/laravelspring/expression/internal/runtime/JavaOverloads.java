package io.github.laravelspring.expression.internal.runtime;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** The Java methods of one name, as a PHP function that calls the one which suits its arguments best. */
public final class JavaOverloads implements PhpFunction {

    private static final Set<String> HIDDEN = Set.of("getClass", "getDeclaringClass", "wait", "notify", "notifyAll");

    private final String name;
    private final List<? extends Executable> executables;
    private final @Nullable Supplier<?> target;
    private volatile JavaMethod @Nullable [] analysed;

    /** @param target gives the object that the methods are called on, when that is not the call's receiver */
    public JavaOverloads(String name, List<? extends Executable> executables, @Nullable Supplier<?> target) {
        this.name = name;
        this.executables = executables;
        this.target = target;
    }

    /** The public static or instance methods of a class that can be called from here, by name. */
    public static Map<String, List<Method>> publicMethods(Class<?> type, boolean statics) {
        return Arrays.stream(type.getMethods())
                .filter(method -> Modifier.isStatic(method.getModifiers()) == statics)
                .filter(method -> statics || !HIDDEN.contains(method.getName()))
                .sorted(Comparator.comparing(Method::isBridge).thenComparing(Method::toString))
                .map(method -> method.trySetAccessible()
                        ? method
                        : ClassUtils.getPubliclyAccessibleMethodIfPossible(method, type))
                .filter(Method::trySetAccessible)
                .collect(Collectors.groupingBy(Method::getName));
    }

    @Override
    public @Nullable Object call(PhpFrame frame, @Nullable Object receiver, @Nullable Object[] arguments) {
        JavaMethod[] methods = methods();
        JavaMethod best = null;
        @Nullable Object[] bestArguments = arguments;
        int bestDistance = Integer.MAX_VALUE;
        for (JavaMethod method : methods) {
            @Nullable Object[] arranged = method.arrange(arguments);
            int distance = arranged == null || methods.length == 1 ? 0 : method.distance(arranged);
            if (arranged != null && distance < bestDistance) {
                best = method;
                bestArguments = arranged;
                bestDistance = distance;
            }
        }
        if (best == null) {
            String forms =
                    Arrays.stream(methods).map(JavaMethod::signature).distinct().collect(Collectors.joining(" or "));
            throw new PhpError("These arguments do not fit " + name + "(), which takes " + forms + ".");
        }
        return best.invoke(frame, target == null ? receiver : target.get(), bestArguments);
    }

    boolean accepts(@Nullable Object[] arguments) {
        return Arrays.stream(methods()).anyMatch(method -> {
            @Nullable Object[] arranged = method.arrange(arguments);
            return arranged != null && method.distance(arranged) < JavaConversion.IMPOSSIBLE;
        });
    }

    @Override
    public boolean takesReference(int index) {
        return methods()[0].takesReference(index);
    }

    private JavaMethod[] methods() {
        JavaMethod[] methods = analysed;
        if (methods == null) {
            methods = executables.stream().map(JavaMethod::new).toArray(JavaMethod[]::new);
            analysed = methods;
        }
        return methods;
    }
}
