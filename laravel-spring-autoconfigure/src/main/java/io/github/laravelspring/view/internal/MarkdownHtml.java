package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpError;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Turns Markdown into HTML, with the two options of Laravel's that make a user's text safe to show. */
final class MarkdownHtml {

    private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());
    private static final Parser BLOCKS = Parser.builder().extensions(EXTENSIONS).build();
    private static final Parser INLINE =
            Parser.builder().enabledBlockTypes(Set.of()).build();
    private static final Set<String> HTML_INPUTS = Set.of("allow", "escape", "strip");
    private static final Pattern UNSAFE_URL =
            Pattern.compile("(?i)(?:javascript|vbscript|file|data(?!:image/(?:png|gif|jpeg|webp))):");
    private static final Pattern IGNORED_IN_URLS = Pattern.compile("[\\x00-\\x20]");

    private final String htmlInput;
    private final boolean allowsUnsafeLinks;

    MarkdownHtml(PhpArray options) {
        htmlInput = PhpTypes.text(options.getOrDefault("html_input", "allow"));
        allowsUnsafeLinks = PhpTypes.truthy(options.getOrDefault("allow_unsafe_links", true));
        if (!HTML_INPUTS.contains(htmlInput)) {
            throw new PhpError("The option html_input is 'allow', 'escape' or 'strip', not '" + htmlInput + "'.");
        }
    }

    String blocks(String markdown) {
        return renderer().build().render(parse(BLOCKS, markdown));
    }

    String inline(String markdown) {
        return renderer().omitSingleParagraphP(true).build().render(parse(INLINE, markdown)) + "\n";
    }

    private HtmlRenderer.Builder renderer() {
        return HtmlRenderer.builder()
                .extensions(EXTENSIONS)
                .escapeHtml(htmlInput.equals("escape"))
                .attributeProviderFactory(context -> (node, tag, attributes) -> dropUnsafeLinks(attributes));
    }

    private void dropUnsafeLinks(Map<String, String> attributes) {
        if (!allowsUnsafeLinks) {
            attributes.computeIfPresent("href", (name, url) -> isUnsafe(url) ? null : url);
            attributes.computeIfPresent("src", (name, url) -> isUnsafe(url) ? null : url);
        }
    }

    private static boolean isUnsafe(String url) {
        return UNSAFE_URL.matcher(IGNORED_IN_URLS.matcher(url).replaceAll("")).lookingAt();
    }

    private Node parse(Parser parser, String markdown) {
        Node document = parser.parse(markdown);
        if (htmlInput.equals("strip")) {
            document.accept(new HtmlStripper());
        }
        return document;
    }

    private static final class HtmlStripper extends AbstractVisitor {

        @Override
        public void visit(HtmlBlock html) {
            html.unlink();
        }

        @Override
        public void visit(HtmlInline html) {
            html.unlink();
        }
    }
}
