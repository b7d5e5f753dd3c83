package io.github.laravelspring.mail.internal;

import io.github.laravelspring.view.View;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;

/** Renders a Markdown template once with the HTML components and once with the plain ones. */
final class MarkdownBodies {

    private static final Pattern LINE_BREAK = Pattern.compile("(?i)<br\\s*+/?>\n?");
    private static final Pattern BLOCK_END = Pattern.compile("(?i)</(?:p|div|li|tr|h[1-6])>\n?");
    private static final Pattern LINK =
            Pattern.compile("(?i)<a\\s(?:[^<>]*?\\s)?href=[\"']([^\"'<>]++)[\"'][^<>]*+>([^<]*+)</a>");
    private static final Pattern TAG = Pattern.compile("</?[a-zA-Z][a-zA-Z0-9]*+(?:\\s[^<>]*+)?/?>");
    private static final Pattern BLANK_LINES = Pattern.compile("\n(?:[ \t]*+\n){2,}+");

    private MarkdownBodies() {}

    static String html(View view, Stylesheet theme) {
        Document document = Jsoup.parse(EchoMask.revealAsHtml(render(view, "html")));
        document.select("a[href~=(?i)^\\W*(javascript|vbscript|data):]").removeAttr("href");
        CssInliner.inline(theme, document);
        document.outputSettings().prettyPrint(false);
        return document.outerHtml();
    }

    static String text(View view) {
        String text = LINE_BREAK.matcher(render(view, "text")).replaceAll("\n");
        text = LINK.matcher(BLOCK_END.matcher(text).replaceAll("\n")).replaceAll(MarkdownBodies::withItsAddress);
        text = Parser.unescapeEntities(TAG.matcher(text).replaceAll(""), true);
        return EchoMask.revealAsText(
                        BLANK_LINES.matcher(text).replaceAll("\n\n").strip()) + "\n";
    }

    private static String withItsAddress(MatchResult link) {
        return link.group(1).equals(link.group(2)) ? "$1" : "$2 ($1)";
    }

    private static String render(View view, String folder) {
        return view.usingFolder("mail", folder)
                .escapingWith(EchoMask::hide)
                .render()
                .replace("\r\n", "\n");
    }
}
