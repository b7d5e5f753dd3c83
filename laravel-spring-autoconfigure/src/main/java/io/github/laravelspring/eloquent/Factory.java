package io.github.laravelspring.eloquent;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.lang.CheckReturnValue;
import org.springframework.util.Assert;

/**
 * Makes models for tests and seeders, with nothing guarded. Each method that adds to it gives a new factory.
 *
 * <p>A value in a definition or state may be a model (its key is used), another factory (whose model is created,
 * unless a later state replaces the value), a {@code Supplier}, or a {@code Function} of the attributes so far.
 *
 * @param <M> the model
 * @param <F> the factory itself
 */
public abstract class Factory<M extends Model<?>, F extends Factory<M, F>> implements Cloneable {

    private FactoryRecipe<M> recipe = new FactoryRecipe<>();

    protected Factory() {}

    /** The attributes of an ordinary model. It is called once for each. */
    protected abstract Map<String, ?> definition();

    /** Override it to add the callbacks that every model of this factory gets. */
    protected F configure() {
        return self();
    }

    @CheckReturnValue
    public F state(Map<String, ?> attributes) {
        return state(current -> attributes);
    }

    /** The function is given the attributes so far. */
    @CheckReturnValue
    public F state(Function<Map<String, @Nullable Object>, Map<String, ?>> attributes) {
        return with(changed -> changed.states.add((current, index) -> attributes.apply(current)));
    }

    /** Gives the models of a batch these states in turn. */
    @CheckReturnValue
    public F sequence(List<? extends Map<String, ?>> states) {
        Assert.notEmpty(states, "A sequence needs at least one state.");
        return sequence(index -> states.get(index % states.size()));
    }

    /** The function is given each model's place in its batch, from 0. */
    @CheckReturnValue
    public F sequence(IntFunction<Map<String, ?>> states) {
        return with(changed -> changed.states.add((current, index) -> states.apply(index)));
    }

    /** Makes soft-deleted models. */
    @CheckReturnValue
    public F trashed() {
        Assert.state(
                modelClass().softDeletes, () -> modelClass().type.getSimpleName() + " does not implement SoftDeletes.");
        String column = ((SoftDeletes) modelClass().prototype()).getDeletedAtColumn();
        return state(current -> Map.of(column, Timestamps.now(modelClass())));
    }

    @CheckReturnValue
    public F afterMaking(Consumer<M> callback) {
        return with(changed -> changed.afterMaking.add(callback));
    }

    @CheckReturnValue
    public F afterCreating(Consumer<M> callback) {
        return with(changed -> changed.afterCreating.add((model, recycled) -> callback.accept(model)));
    }

    /** Uses one of these models wherever this factory, or one within it, would create an owner of its class. */
    @CheckReturnValue
    public F recycle(Model<?>... models) {
        return with(changed -> Collections.addAll(changed.recycled, models));
    }

    /** Laravel's {@code for}: the models belong to this one, by the only relation that leads to its class. */
    @CheckReturnValue
    public F forParent(Model<?> parent) {
        return forParent(parent, FactoryRelations.leadingTo(modelClass(), parent.getClass()));
    }

    @CheckReturnValue
    public F forParent(Model<?> parent, String relation) {
        return with(changed -> changed.parents.put(relation, recycled -> parent));
    }

    /** One parent is created for a whole batch. */
    @CheckReturnValue
    public F forParent(Factory<?, ?> parent) {
        return forParent(parent, FactoryRelations.leadingTo(modelClass(), parent.modelClass().type));
    }

    @CheckReturnValue
    public F forParent(Factory<?, ?> parent, String relation) {
        return with(changed -> changed.parents.put(relation, parent::recycledOrCreated));
    }

    /** Creates related models for each, by the only relation that leads to their class. */
    @CheckReturnValue
    public F has(FactoryBatch<?> children) {
        return has(children, FactoryRelations.leadingTo(modelClass(), children.modelType()));
    }

    @CheckReturnValue
    public F has(FactoryBatch<?> children, String relation) {
        return hasAttached(children, Map.of(), relation);
    }

    @CheckReturnValue
    public F has(Factory<?, ?> child) {
        return has(child.count(1));
    }

    @CheckReturnValue
    public F has(Factory<?, ?> child, String relation) {
        return has(child.count(1), relation);
    }

    /** Like {@link #has(FactoryBatch)}, with attributes for the pivot rows. */
    @CheckReturnValue
    public F hasAttached(FactoryBatch<?> related, Map<String, ?> pivotAttributes) {
        return hasAttached(related, pivotAttributes, FactoryRelations.leadingTo(modelClass(), related.modelType()));
    }

    @CheckReturnValue
    public F hasAttached(FactoryBatch<?> related, Map<String, ?> pivotAttributes, String relation) {
        return with(changed -> changed.afterCreating.add((model, recycled) ->
                FactoryRelations.create(model.relation(relation), related, pivotAttributes, recycled)));
    }

    /** Several models. States come before this call. */
    @CheckReturnValue
    public FactoryBatch<M> count(int count) {
        return new FactoryBatch<>(configure(), count);
    }

    public M make() {
        return make(Map.of());
    }

    /** An unsaved model. Owners that the definition asks for are still created. */
    public M make(Map<String, ?> attributes) {
        return count(1).make(attributes).get(0);
    }

    public M create() {
        return create(Map.of());
    }

    public M create(Map<String, ?> attributes) {
        return count(1).create(attributes).get(0);
    }

    public M createQuietly(Map<String, ?> attributes) {
        return Model.withoutEvents(() -> create(attributes));
    }

    final FactoryRecipe<M> recipe() {
        return recipe;
    }

    @SuppressWarnings("unchecked")
    final ModelClass<M> modelClass() {
        Class<?> type = ResolvableType.forClass(Factory.class, getClass()).resolveGeneric(0);
        Assert.state(
                type != null && type != Model.class,
                () -> getClass().getName() + " must name its model: extends Factory<Ticket, TicketFactory>.");
        return (ModelClass<M>) ModelClass.ofAny(type);
    }

    final Model<?> recycledOrCreated(List<Model<?>> recycled) {
        List<Model<?>> candidates =
                recycled.stream().filter(modelClass().type::isInstance).toList();
        if (candidates.isEmpty()) {
            return count(1).create(Map.of(), recycled).get(0);
        }
        return candidates.get(ThreadLocalRandom.current().nextInt(candidates.size()));
    }

    private F with(Consumer<FactoryRecipe<M>> change) {
        try {
            @SuppressWarnings("unchecked")
            Factory<M, F> copy = (Factory<M, F>) super.clone();
            copy.recipe = recipe.copy();
            change.accept(copy.recipe);
            return copy.self();
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }

    @SuppressWarnings("unchecked")
    private F self() {
        return (F) this;
    }
}
