package io.github.laravelspring.view.internal.vite;

import io.github.laravelspring.expression.internal.runtime.PhpHtml;
import io.github.laravelspring.support.HtmlString;
import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.view.vite.ViteTag;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects the tags of one {@code @vite}: preloads, then style sheets, then scripts, each once. */
final class TagWriter {

    private static final Pattern STYLE_SHEET =
            Pattern.compile(".*\\.(css|less|sass|scss|styl|stylus|pcss|postcss)(\\?[^.]*)?");

    private final ViteSettings settings;
    private final Set<String> preloads = new LinkedHashSet<>();
    private final Set<String> styles = new LinkedHashSet<>();
    private final Set<String> scripts = new LinkedHashSet<>();
    private final Set<String> visited = new HashSet<>();

    TagWriter(ViteSettings settings) {
        this.settings = settings;
    }

    static String attributes(Map<String, ?> attributes) {
        StringBuilder html = new StringBuilder();
        attributes.forEach((name, value) -> {
            if (value != null && !value.equals(false)) {
                html.append(' ').append(PhpHtml.escape(name));
                html.append(value.equals(true) ? "" : "=\"" + PhpHtml.escape(value.toString()) + "\"");
            }
        });
        return html.toString();
    }

    void addServed(String source, String server) {
        load(new ViteTag(source, server + "/" + source, Map.of(), Map.of()));
    }

    void addBuilt(String source, BuildFiles.Manifest manifest, UnaryOperator<String> urls) {
        load(addWithDependencies(source, manifest, urls));
    }

    HtmlString html() {
        return new HtmlString(
                Stream.of(preloads, styles, scripts).flatMap(Set::stream).collect(Collectors.joining()));
    }

    /** Preloads a chunk and what it imports, and loads their style sheets. */
    private ViteTag addWithDependencies(String source, BuildFiles.Manifest manifest, UnaryOperator<String> urls) {
        Map<String, @Nullable Object> chunk = manifest.chunk(source);
        ViteTag tag = new ViteTag(source, urls.apply(String.valueOf(chunk.get("file"))), chunk, manifest.chunks());
        if (visited.add(source)) {
            preload(tag);
            PhpArrays.values(chunk.get("imports"))
                    .forEach(name -> addWithDependencies(name.toString(), manifest, urls));
            for (Object file : PhpArrays.values(chunk.get("css"))) {
                ViteTag style = styleSheet(file.toString(), manifest, urls);
                preload(style);
                load(style);
            }
        }
        return tag;
    }

    /** A chunk names its style sheets by their built files, which may have entries of their own. */
    private static ViteTag styleSheet(String file, BuildFiles.Manifest manifest, UnaryOperator<String> urls) {
        return manifest.chunks().entrySet().stream()
                .filter(entry -> file.equals(entry.getValue().get("file")))
                .findFirst()
                .map(entry -> new ViteTag(entry.getKey(), urls.apply(file), entry.getValue(), manifest.chunks()))
                .orElseGet(() -> new ViteTag(file, urls.apply(file), Map.of("file", file), manifest.chunks()));
    }

    private void load(ViteTag tag) {
        if (isStyleSheet(tag)) {
            styles.add("<link rel=\"stylesheet\"" + attributes(attributesOf(tag, "href")) + " />");
        } else {
            scripts.add("<script" + attributes(attributesOf(tag, "src")) + "></script>");
        }
    }

    /** A browser uses a preloaded file only if it was fetched in the way that the tag asks for. */
    private void preload(ViteTag tag) {
        Map<String, @Nullable Object> attributes = attributesOf(tag, "href");
        attributes.keySet().retainAll(Set.of("href", "nonce", "integrity", "crossorigin"));
        String relation = isStyleSheet(tag) ? "rel=\"preload\" as=\"style\"" : "rel=\"modulepreload\"";
        preloads.add("<link " + relation + attributes(attributes) + " />");
    }

    private Map<String, @Nullable Object> attributesOf(ViteTag tag, String urlAttribute) {
        Map<String, @Nullable Object> attributes = new LinkedHashMap<>();
        attributes.put("type", isStyleSheet(tag) ? null : "module");
        attributes.put(urlAttribute, tag.url());
        attributes.put("nonce", settings.nonce);
        attributes.put(
                "integrity", settings.integrityKey == null ? null : tag.chunk().get(settings.integrityKey));
        (isStyleSheet(tag) ? settings.styleAttributes : settings.scriptAttributes)
                .forEach(more -> attributes.putAll(more.apply(tag)));
        return attributes;
    }

    private static boolean isStyleSheet(ViteTag tag) {
        return STYLE_SHEET.matcher(tag.url()).matches();
    }
}
