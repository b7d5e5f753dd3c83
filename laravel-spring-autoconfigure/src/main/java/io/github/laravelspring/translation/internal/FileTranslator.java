package io.github.laravelspring.translation.internal;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.translation.Translator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The {@link Translator} over language files. */
public final class FileTranslator implements Translator {

    private final Application application;
    private final LanguageFiles files;
    private final Placeholders placeholders = new Placeholders();
    private final Map<String, Map<String, String>> addedLines = new ConcurrentHashMap<>();

    public FileTranslator(Application application, LanguageFiles files) {
        this.application = application;
        this.files = files;
    }

    @Override
    public @Nullable Object find(String key, Map<String, ?> replacements, @Nullable String locale) {
        String wanted = orCurrent(locale);
        Object line = line(key, wanted);
        if (line == null && !wanted.equals(getFallback())) {
            line = groupedLine(key, getFallback());
        }
        return line == null ? null : filled(line, replacements);
    }

    @Override
    public String choice(String key, Number count, Map<String, ?> replacements, @Nullable String locale) {
        String wanted = orCurrent(locale);
        String lineLocale = hasForLocale(key, wanted) ? wanted : getFallback();
        Map<String, @Nullable Object> values = new HashMap<>(replacements);
        values.putIfAbsent("count", count);
        String line = line(key, lineLocale) instanceof String found ? found : key;
        return replace(PluralForms.choose(line, count.doubleValue(), lineLocale), values);
    }

    @Override
    public boolean hasForLocale(String key, @Nullable String locale) {
        return line(key, orCurrent(locale)) != null;
    }

    @Override
    public String replace(String line, Map<String, ?> replacements) {
        return placeholders.fill(line, replacements);
    }

    @Override
    public void addLines(Map<String, String> lines, String locale) {
        addedLines.computeIfAbsent(locale, key -> new ConcurrentHashMap<>()).putAll(lines);
    }

    @Override
    public void addNamespace(String namespace, String location) {
        files.addNamespace(namespace, location);
    }

    @Override
    public void addPath(String location) {
        files.addPath(location);
    }

    @Override
    public <T> void stringable(Class<T> type, Function<? super T, String> formatter) {
        placeholders.stringable(type, formatter);
    }

    @Override
    public String getLocale() {
        return application.getLocale();
    }

    @Override
    public String getFallback() {
        return application.getFallbackLocale();
    }

    private String orCurrent(@Nullable String locale) {
        return locale == null || locale.isEmpty() ? getLocale() : locale;
    }

    private @Nullable Object line(String key, String locale) {
        Object sentence =
                files.lines(new LanguageFiles.GroupName("", locale, "")).get(key);
        if (sentence == null) {
            return groupedLine(key, locale);
        }
        return sentence.equals("") ? null : sentence;
    }

    private @Nullable Object groupedLine(String key, String locale) {
        String added = addedLines.getOrDefault(locale, Map.of()).get(key);
        if (added != null) {
            return added;
        }
        int colons = key.indexOf("::");
        int start = colons < 0 ? 0 : colons + 2;
        int dot = key.indexOf('.', start);
        String group = key.substring(start, dot < 0 ? key.length() : dot);
        if (group.isEmpty()) {
            return null;
        }
        String namespace = colons < 0 ? "" : key.substring(0, colons);
        Map<String, @Nullable Object> lines = files.lines(new LanguageFiles.GroupName(namespace, locale, group));
        Object line = dot < 0 || lines.isEmpty() ? lines : item(lines, key.substring(dot + 1));
        return line instanceof String || PhpArrays.size(line) > 0 ? line : null;
    }

    private static @Nullable Object item(Map<String, @Nullable Object> lines, String path) {
        Object found = lines.get(path);
        if (found != null || path.indexOf('.') < 0) {
            return found;
        }
        found = lines;
        for (String segment : path.split("\\.", -1)) {
            found = PhpArrays.isArray(found) ? PhpArrays.lookup(found, segment) : null;
        }
        return found;
    }

    private @Nullable Object filled(@Nullable Object line, Map<String, ?> replacements) {
        if (line instanceof Map<?, ?> map) {
            Map<String, @Nullable Object> lines = PhpArrays.toMap(map);
            lines.replaceAll((key, each) -> filled(each, replacements));
            return lines;
        }
        if (line instanceof List<?> list) {
            return list.stream().map(each -> filled(each, replacements)).toList();
        }
        return line instanceof String text ? replace(text, replacements) : line;
    }
}
