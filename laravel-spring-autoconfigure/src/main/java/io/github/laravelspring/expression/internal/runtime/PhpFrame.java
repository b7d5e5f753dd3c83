package io.github.laravelspring.expression.internal.runtime;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The variables of one run of a file or function. */
public final class PhpFrame implements PhpVariables {

    private static final Cell NULL = new Cell(null);
    private static final Cell UNSET = new Cell(PhpTypes.MISSING);

    private final PhpExecution execution;
    private final SlotLayout layout;
    private final PhpVariables initial;

    /** Null until the variable is first used; then its value, or a cell for null, no value or a reference. */
    private final @Nullable Object[] slots;

    /** Variables that were set by a computed name which the code does not mention. */
    private @Nullable Map<String, @Nullable Object> unlisted;

    private @Nullable Object returned;

    static final class Cell implements PhpReference {

        private @Nullable Object value;

        Cell(@Nullable Object value) {
            this.value = value;
        }

        @Override
        public @Nullable Object get() {
            return PhpArray.shared(value);
        }

        @Override
        public void set(@Nullable Object replacement) {
            value = replacement;
        }

        @Override
        public boolean isVariable() {
            return true;
        }
    }

    public PhpFrame(PhpExecution execution, SlotLayout layout, PhpVariables initial) {
        this.execution = execution;
        this.layout = layout;
        this.initial = initial;
        this.slots = new Object[layout.size()];
    }

    public PhpExecution execution() {
        return execution;
    }

    public PhpLibrary library() {
        return execution.library();
    }

    public StringBuilder output() {
        return execution.output();
    }

    /** The variables that the frame was given. */
    public PhpVariables initial() {
        return initial;
    }

    /** The slot's value, or {@link PhpTypes#MISSING}. */
    public @Nullable Object read(int slot) {
        Object value = slots[slot];
        if (value == null) {
            return load(slot);
        }
        return value instanceof Cell cell ? cell.value : value;
    }

    public void write(int slot, @Nullable Object value) {
        if (slots[slot] instanceof Cell cell && cell != NULL && cell != UNSET) {
            cell.value = value;
        } else {
            slots[slot] = value == null ? NULL : value;
        }
    }

    public void unset(int slot) {
        slots[slot] = UNSET;
    }

    /** Starts a slot off with a value, no value, or another frame's reference. */
    public void bind(int slot, @Nullable Object value) {
        Object direct = value instanceof PhpReference reference && !(value instanceof Cell) ? reference.get() : value;
        slots[slot] = direct == null ? NULL : direct == PhpTypes.MISSING ? UNSET : direct;
    }

    public PhpReference reference(int slot) {
        Object value = read(slot);
        if (slots[slot] instanceof Cell cell && cell != NULL && cell != UNSET) {
            return cell;
        }
        Cell cell = new Cell(value == PhpTypes.MISSING ? null : value);
        slots[slot] = cell;
        return cell;
    }

    @Override
    public @Nullable Object find(String name) {
        int slot = layout.slotOf(name);
        if (slot >= 0) {
            return PhpArray.shared(read(slot));
        }
        return unlisted != null && unlisted.containsKey(name) ? unlisted.get(name) : admit(initial.find(name));
    }

    /** Sets a variable by its name, or unsets it for {@link PhpTypes#MISSING}. */
    public void put(String name, @Nullable Object value) {
        int slot = layout.slotOf(name);
        if (slot < 0) {
            unlisted = unlisted == null ? new LinkedHashMap<>() : unlisted;
            unlisted.put(name, value);
        } else if (value == PhpTypes.MISSING) {
            unset(slot);
        } else {
            write(slot, value);
        }
    }

    @Override
    public Set<String> names() {
        Set<String> names = new LinkedHashSet<>(initial.names());
        for (int slot = 0; slot < slots.length; slot++) {
            if (slots[slot] == UNSET) {
                names.remove(layout.name(slot));
            } else if (slots[slot] != null) {
                names.add(layout.name(slot));
            }
        }
        if (unlisted != null) {
            names.addAll(unlisted.keySet());
            names.removeIf(name -> unlisted != null && unlisted.get(name) == PhpTypes.MISSING);
        }
        return names;
    }

    public @Nullable Object returned() {
        return returned;
    }

    public void setReturned(@Nullable Object value) {
        returned = value;
    }

    /** A value from Java as PHP code should see it: out of its {@code Optional}, and an instant in the app's zone. */
    public @Nullable Object admit(@Nullable Object value) {
        if (value instanceof Optional<?> optional) {
            return admit(optional.orElse(null));
        }
        return value instanceof Instant instant
                ? instant.atZone(library().clock().getZone())
                : value;
    }

    /** Calls a method by its name. */
    public @Nullable Object invoke(@Nullable Object target, String method, @Nullable Object... arguments) {
        if (target == null) {
            throw new PhpError("Call to method " + method + "() on null.");
        }
        return admit(library().methods().find(target.getClass(), method).call(this, target, arguments));
    }

    /** Reads a property by its name, or gives {@link PhpTypes#MISSING}. */
    public @Nullable Object property(Object target, String name) {
        return admit(library().properties().reader(target.getClass(), name).read(this, target));
    }

    private @Nullable Object load(int slot) {
        Object value = admit(initial.find(layout.name(slot)));
        slots[slot] = value == null ? NULL : value == PhpTypes.MISSING ? UNSET : value;
        return value;
    }
}
