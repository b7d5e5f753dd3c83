package io.github.laravelspring.auth.internal;

import io.github.laravelspring.auth.Ability;
import io.github.laravelspring.auth.AccessGate;
import io.github.laravelspring.auth.AuthManager;
import io.github.laravelspring.auth.Authorizer;
import io.github.laravelspring.auth.GateResponse;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.internal.Lambdas;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Asks the callbacks that come first, then the subject's policy or else the ability, then the callbacks that come last. */
public final class DefaultGate implements AccessGate {

    private final AuthManager guards;
    private final Policies policies;
    private final Map<String, Function<List<@Nullable Object>, @Nullable Object>> abilities = new ConcurrentHashMap<>();
    private final List<BiFunction<Object, String, @Nullable Boolean>> first = new CopyOnWriteArrayList<>();
    private final List<BiFunction<Object, String, @Nullable Boolean>> last = new CopyOnWriteArrayList<>();

    public DefaultGate(Application application, AuthManager guards) {
        this.guards = guards;
        this.policies = new Policies(application);
    }

    @Override
    public <U> void define(String ability, Ability.OfUser<U> rule) {
        add(ability, rule, values -> rule.check(at(values, 0)));
    }

    @Override
    public <U, A> void define(String ability, Ability.OfOne<U, A> rule) {
        add(ability, rule, values -> rule.check(at(values, 0), at(values, 1)));
    }

    @Override
    public <U, A, B> void define(String ability, Ability.OfTwo<U, A, B> rule) {
        add(ability, rule, values -> rule.check(at(values, 0), at(values, 1), at(values, 2)));
    }

    @Override
    public void policy(Class<?> subject, Class<?> policy) {
        policies.register(subject, policy);
    }

    @Override
    public <U> void before(Class<U> userType, BiFunction<U, String, @Nullable Boolean> callback) {
        first.add(forUsersOf(userType, callback));
    }

    @Override
    public <U> void after(Class<U> userType, BiFunction<U, String, @Nullable Boolean> callback) {
        last.add(forUsersOf(userType, callback));
    }

    @Override
    public boolean has(String ability) {
        return abilities.containsKey(ability);
    }

    @Override
    public Authorizer forUser(@Nullable Object user) {
        return (ability, arguments) -> decide(user, ability, Arrays.asList(arguments));
    }

    @Override
    public GateResponse inspect(String ability, @Nullable Object... arguments) {
        return decide(guards.guard().user(), ability, Arrays.asList(arguments));
    }

    private GateResponse decide(@Nullable Object user, String ability, List<@Nullable Object> arguments) {
        Object answer = firstAnswer(first, user, ability);
        if (answer == null) {
            answer = ask(user, ability, arguments);
        }
        if (answer == null) {
            answer = firstAnswer(last, user, ability);
        }
        if (answer instanceof GateResponse response) {
            return response;
        }
        return Boolean.TRUE.equals(answer) ? GateResponse.allow() : GateResponse.deny();
    }

    private @Nullable Object ask(@Nullable Object user, String ability, List<@Nullable Object> arguments) {
        Optional<Policies.Policy> policy = policies.find(arguments.isEmpty() ? null : arguments.get(0), ability);
        if (policy.isPresent()) {
            return policy.get().ask(user, ability, arguments);
        }
        List<@Nullable Object> values = new ArrayList<>(arguments);
        values.add(0, user);
        return abilities.getOrDefault(ability, unused -> null).apply(values);
    }

    private void add(String ability, Ability rule, Function<List<@Nullable Object>, Object> call) {
        List<Class<?>> types = Lambdas.parameterTypes(rule);
        abilities.put(ability, values -> {
            boolean fits = types.size() <= values.size()
                    && IntStream.range(0, types.size())
                            .allMatch(index -> types.get(index).isInstance(values.get(index)));
            return fits ? call.apply(values) : null;
        });
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private static <T> T at(List<@Nullable Object> values, int index) {
        return (T) Objects.requireNonNull(values.get(index));
    }

    private static <U> BiFunction<Object, String, @Nullable Boolean> forUsersOf(
            Class<U> type, BiFunction<U, String, @Nullable Boolean> callback) {
        return (user, ability) -> type.isInstance(user) ? callback.apply(type.cast(user), ability) : null;
    }

    private static @Nullable Boolean firstAnswer(
            List<BiFunction<Object, String, @Nullable Boolean>> callbacks, @Nullable Object user, String ability) {
        return user == null
                ? null
                : callbacks.stream()
                        .map(callback -> callback.apply(user, ability))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
    }
}
