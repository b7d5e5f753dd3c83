package io.github.laravelspring.expression.internal.runtime;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The variables that one file or function names, each with its slot. It changes only while that code is parsed. */
public final class SlotLayout {

    private final Map<String, Integer> slots = new HashMap<>();
    private final List<String> names = new ArrayList<>();

    public int declare(String name) {
        Integer known = slots.putIfAbsent(name, names.size());
        if (known != null) {
            return known;
        }
        names.add(name.intern());
        return names.size() - 1;
    }

    public int size() {
        return names.size();
    }

    public String name(int slot) {
        return names.get(slot);
    }

    /** The slot of a name, or -1. */
    int slotOf(String name) {
        return slots.getOrDefault(name, -1);
    }

    List<String> names() {
        return names;
    }
}
