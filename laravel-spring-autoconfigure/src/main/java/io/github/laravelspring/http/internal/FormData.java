package io.github.laravelspring.http.internal;

import io.github.laravelspring.http.HttpException;
import io.github.laravelspring.support.internal.PhpArrays;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Nests fields by their bracket names, as PHP does: {@code tags[]} appends and {@code user[name]} is a key. */
public final class FormData {

    private static final Pattern INDEX = Pattern.compile("0|[1-9]\\d{0,17}");

    private final Branch root = new Branch();
    private final InputLimits limits;
    private int fields;

    FormData(InputLimits limits) {
        this.limits = limits;
    }

    public static Map<String, @Nullable Object> parse(String encoded, InputLimits limits) {
        FormData data = new FormData(limits);
        forEachField(encoded, data::add);
        return data.toMap();
    }

    static void forEachField(String encoded, BiConsumer<String, String> action) {
        StringTokenizer pairs = new StringTokenizer(encoded, "&");
        while (pairs.hasMoreTokens()) {
            String[] pair = pairs.nextToken().split("=", 2);
            action.accept(UrlCoding.decodeField(pair[0]), pair.length == 1 ? "" : UrlCoding.decodeField(pair[1]));
        }
    }

    void add(String name, Object value) {
        if (++fields > limits.maxFields()) {
            throw new HttpException(413, "The request has more than " + limits.maxFields() + " fields.");
        }
        List<String> keys = keysOf(name);
        if (keys.get(0).isEmpty()) {
            return;
        }
        Branch branch = root;
        for (String key : keys.subList(0, keys.size() - 1)) {
            branch = branch.child(key);
        }
        branch.put(keys.get(keys.size() - 1), value);
    }

    Map<String, @Nullable Object> toMap() {
        return root.toMap();
    }

    private List<String> keysOf(String name) {
        int open = name.indexOf('[');
        if (open < 0 || name.indexOf(']', open) < 0) {
            return List.of(name);
        }
        List<String> keys = new ArrayList<>(List.of(name.substring(0, open)));
        while (name.startsWith("[", open) && name.indexOf(']', open) > 0) {
            if (keys.size() >= limits.maxDepth()) {
                throw new HttpException(400, "A field's name is nested more than " + limits.maxDepth() + " deep.");
            }
            int close = name.indexOf(']', open);
            keys.add(name.substring(open + 1, close));
            open = close + 1;
        }
        return keys;
    }

    private static final class Branch {

        private final Map<String, Object> children = new LinkedHashMap<>();
        private long nextIndex;

        Branch child(String key) {
            if (children.get(key) instanceof Branch existing) {
                return existing;
            }
            Branch created = new Branch();
            put(key, created);
            return created;
        }

        void put(String key, Object value) {
            String actualKey = key.isEmpty() ? Long.toString(nextIndex) : key;
            if (INDEX.matcher(actualKey).matches()) {
                nextIndex = Math.max(nextIndex, Long.parseLong(actualKey) + 1);
            }
            children.put(actualKey, value);
        }

        Map<String, @Nullable Object> toMap() {
            Map<String, @Nullable Object> map = new LinkedHashMap<>();
            children.forEach((key, value) ->
                    map.put(key, value instanceof Branch branch ? PhpArrays.listIfSequential(branch.toMap()) : value));
            return map;
        }
    }
}
