package io.github.laravelspring.eloquent;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonIgnore;
import io.github.laravelspring.eloquent.attributes.Appends;
import io.github.laravelspring.eloquent.attributes.Connection;
import io.github.laravelspring.eloquent.attributes.DateFormat;
import io.github.laravelspring.eloquent.attributes.Hidden;
import io.github.laravelspring.eloquent.attributes.Table;
import io.github.laravelspring.eloquent.attributes.Touches;
import io.github.laravelspring.eloquent.attributes.Visible;
import io.github.laravelspring.eloquent.attributes.WithoutIncrementing;
import io.github.laravelspring.eloquent.attributes.WithoutTimestamps;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.Suggestions;
import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ReflectionUtils;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;

/** What a model's class says of itself. It is the same in every application; {@link ModelType} is not. */
final class ModelClass<M extends Model<?>> {

    private static final ClassValue<ModelClass<?>> CLASSES = new ClassValue<>() {
        @Override
        @SuppressWarnings({"unchecked", "rawtypes"})
        protected ModelClass<?> computeValue(Class<?> type) {
            return new ModelClass(type.asSubclass(Model.class));
        }
    };

    final Class<M> type;
    final String table;
    final String key;
    final boolean incrementing;
    final boolean timestamps;
    final boolean softDeletes;
    final @Nullable String connection;
    final List<ModelAttribute> attributes = new ArrayList<>();
    final Map<String, Method> relations = new TreeMap<>();
    final Set<String> hidden;
    final Set<String> visible;
    final List<String> appends;
    final List<String> touches;
    final MassAssignment massAssignment;

    /** For time columns that have no field. */
    final Cast timeCast;

    private final Map<String, ModelAttribute> byName = new HashMap<>();
    private final Supplier<Constructor<M>> constructor = SingletonSupplier.of(this::findConstructor);
    private final Supplier<M> prototype = SingletonSupplier.of(this::newInstance);

    private ModelClass(Class<M> type) {
        this.type = type;
        this.table = setting(Table.class, Table::value)
                .filter(StringUtils::hasText)
                .orElseGet(() -> Str.tableName(type.getSimpleName()));
        this.key = setting(Table.class, Table::key).orElse("id");
        this.incrementing = setting(Table.class, Table::incrementing).orElse(true)
                && !type.isAnnotationPresent(WithoutIncrementing.class);
        this.timestamps = setting(Table.class, Table::timestamps).orElse(true)
                && !type.isAnnotationPresent(WithoutTimestamps.class);
        this.softDeletes = SoftDeletes.class.isAssignableFrom(type);
        this.connection = setting(Connection.class, Connection::value).orElse(null);
        String dateFormat = setting(DateFormat.class, DateFormat::value)
                .or(() -> setting(Table.class, Table::dateFormat))
                .orElse("");
        this.timeCast = Casts.forTime(Instant.class, dateFormat);
        Arrays.stream(type.getMethods()).filter(Method::isDefault).forEach(this::addIfRelation);
        findMembers(type, dateFormat);
        this.hidden = hiddenNames();
        this.visible = jsonKeys(names(Visible.class, Visible::value));
        this.appends = names(Appends.class, Appends::value);
        this.touches = names(Touches.class, Touches::value);
        this.massAssignment = new MassAssignment(type, this::columnOf);
    }

    @SuppressWarnings("unchecked")
    static <M extends Model<?>> ModelClass<M> of(Class<M> type) {
        return (ModelClass<M>) CLASSES.get(type);
    }

    @SuppressWarnings("unchecked")
    static ModelClass<Model<?>> ofAny(Class<?> type) {
        return (ModelClass<Model<?>>) CLASSES.get(type);
    }

    /** By its column or by its field's name. */
    @Nullable
    ModelAttribute attribute(String name) {
        return byName.get(name);
    }

    String columnOf(String name) {
        ModelAttribute attribute = byName.get(name);
        return attribute == null ? name : attribute.column;
    }

    /** The relation's Java name, given that or its snake case; null when there is none. */
    @Nullable
    String relationName(String name) {
        if (relations.containsKey(name)) {
            return name;
        }
        String camel = name.indexOf('_') > 0 ? Str.camel(name) : name;
        return relations.containsKey(camel) ? camel : null;
    }

    String requireRelation(String name) {
        String found = relationName(name);
        if (found == null) {
            throw new IllegalArgumentException(type.getSimpleName() + " has no relation '" + name + "'."
                    + Suggestions.didYouMean(name, relations.keySet()));
        }
        return found;
    }

    Relation<?, ?> relationOf(Object model, String name) {
        Method method = requireNonNull(relations.get(requireRelation(name)));
        return (Relation<?, ?>) requireNonNull(ReflectionUtils.invokeMethod(method, model));
    }

    /** The names as JSON has them, in a set that ignores case. */
    Set<String> jsonKeys(Collection<String> names) {
        Set<String> keys = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (String name : names) {
            keys.add(columnOf(name));
            keys.add(Str.snake(name));
        }
        return keys;
    }

    String foreignKey() {
        return Str.snake(type.getSimpleName()) + "_" + key;
    }

    /** An instance to call overridable methods on. Nothing may change it. */
    M prototype() {
        return prototype.get();
    }

    M newInstance() {
        try {
            return constructor.get().newInstance();
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException("Could not make a " + type.getName() + ".", failure);
        }
    }

    private Constructor<M> findConstructor() {
        try {
            Constructor<M> found = type.getDeclaredConstructor();
            found.setAccessible(true);
            return found;
        } catch (NoSuchMethodException missing) {
            throw new IllegalStateException(
                    "The model " + type.getName()
                            + " needs a constructor without parameters, and if it is nested, to be static.",
                    missing);
        }
    }

    private void findMembers(Class<?> declaring, String dateFormat) {
        if (declaring == Model.class || declaring == Pivot.class) {
            return;
        }
        findMembers(declaring.getSuperclass(), dateFormat);
        for (Field field : declaring.getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers())
                    && !Modifier.isTransient(field.getModifiers())
                    && !field.isSynthetic()) {
                ModelAttribute attribute = new ModelAttribute(type, attributes.size(), field, dateFormat);
                attributes.add(attribute);
                byName.put(attribute.column, attribute);
                byName.putIfAbsent(field.getName(), attribute);
            }
        }
        Arrays.stream(declaring.getDeclaredMethods()).forEach(this::addIfRelation);
    }

    private void addIfRelation(Method method) {
        if (isRelation(method)) {
            ReflectionUtils.makeAccessible(method);
            relations.put(method.getName(), method);
        }
    }

    private static boolean isRelation(Method method) {
        return method.getParameterCount() == 0
                && Relation.class.isAssignableFrom(method.getReturnType())
                && !method.isSynthetic()
                && !Modifier.isStatic(method.getModifiers());
    }

    private Set<String> hiddenNames() {
        Set<String> names = jsonKeys(names(Hidden.class, Hidden::value));
        attributes.stream()
                .filter(attribute -> attribute.field.isAnnotationPresent(JsonIgnore.class))
                .forEach(attribute -> names.add(attribute.column));
        return names;
    }

    private <A extends Annotation> List<String> names(Class<A> annotation, Function<A, String[]> value) {
        return setting(annotation, value).map(List::of).orElse(List.of());
    }

    private <A extends Annotation, V> Optional<V> setting(Class<A> annotation, Function<A, V> value) {
        return Optional.ofNullable(type.getAnnotation(annotation)).map(value);
    }
}
