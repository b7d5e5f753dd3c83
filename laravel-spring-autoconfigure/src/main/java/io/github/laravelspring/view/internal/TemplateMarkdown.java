package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpExtension;
import io.github.laravelspring.expression.internal.runtime.PhpFunction;
import io.github.laravelspring.expression.internal.runtime.PhpLibrary;
import io.github.laravelspring.expression.internal.runtime.PhpNative;
import io.github.laravelspring.expression.internal.runtime.PhpProperties;
import io.github.laravelspring.support.FluentString;
import io.github.laravelspring.support.Str;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;

/** {@code Str::markdown} and {@code Str::inlineMarkdown}, which fluent strings have too. */
final class TemplateMarkdown implements PhpExtension {

    private static final Map<String, PhpFunction> METHODS = PhpExtension.methodsOf(Methods.class);

    private TemplateMarkdown() {}

    static void install(PhpLibrary library) {
        library.addClass("Str").addStatics(Methods.class);
        library.addExtension(new TemplateMarkdown());
    }

    @Override
    public boolean appliesTo(Class<?> type) {
        return type == FluentString.class;
    }

    @Override
    public @Nullable PhpFunction method(String name) {
        PhpFunction method = METHODS.get(name);
        if (method == null) {
            return null;
        }
        return (frame, text, arguments) -> Str.of(String.valueOf(method.call(frame, text, arguments)));
    }

    @Override
    public PhpProperties.@Nullable Reader property(String name) {
        return null;
    }

    @Override
    public Collection<String> names() {
        return METHODS.keySet();
    }

    @PhpNative
    static final class Methods {

        private Methods() {}

        public static String markdown(String string, @Nullable PhpArray options) {
            requireCommonMark();
            return new MarkdownHtml(PhpArray.cast(options)).blocks(string);
        }

        public static String inlineMarkdown(String string, @Nullable PhpArray options) {
            requireCommonMark();
            return new MarkdownHtml(PhpArray.cast(options)).inline(string);
        }

        private static void requireCommonMark() {
            if (!ClassUtils.isPresent(
                    "org.commonmark.ext.gfm.tables.TablesExtension", Methods.class.getClassLoader())) {
                throw new PhpError("Markdown needs the dependency org.commonmark:commonmark-ext-gfm-tables.");
            }
        }
    }
}
