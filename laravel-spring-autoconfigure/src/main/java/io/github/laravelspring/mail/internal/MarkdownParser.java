package io.github.laravelspring.mail.internal;

import io.github.laravelspring.support.HtmlString;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** What mail components know as {@code Markdown}. */
public final class MarkdownParser {

    private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());
    private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();
    private static final HtmlRenderer RENDERER =
            HtmlRenderer.builder().extensions(EXTENSIONS).build();
    private static final Pattern BEFORE_BLANK_LINE = Pattern.compile("\n(?=[ \t]*+\n)");

    private MarkdownParser() {}

    /** The HTML has no blank line, so the component around it reads it as one block and leaves it alone. */
    public static HtmlString parse(String markdown) {
        String html = RENDERER.render(PARSER.parse(markdown)).strip();
        return new HtmlString(BEFORE_BLANK_LINE.matcher(html).replaceAll("&#10;"));
    }
}
