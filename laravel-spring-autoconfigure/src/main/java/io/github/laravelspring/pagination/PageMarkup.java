package io.github.laravelspring.pagination;

import io.github.laravelspring.support.HtmlString;
import java.util.StringJoiner;
import org.springframework.web.util.HtmlUtils;

/** The built-in markup of {@code links()}. Its class names are the ones that Bootstrap styles. */
final class PageMarkup {

    private PageMarkup() {}

    static HtmlString render(AbstractPaginator<?, ?> paginator) {
        if (!paginator.hasPages()) {
            return new HtmlString("");
        }
        StringJoiner html = new StringJoiner("\n");
        html.add("<nav aria-label=\"" + PageText.NAVIGATION.translate() + "\"><ul class=\"pagination\">");
        html.add(
                item(new PageLink(paginator.previousPageUrl(), PageText.PREVIOUS.translate(), false), " rel=\"prev\""));
        paginator.numberedLinks().forEach(link -> html.add(item(link, "")));
        html.add(item(new PageLink(paginator.nextPageUrl(), PageText.NEXT.translate(), false), " rel=\"next\""));
        return new HtmlString(html.add("</ul></nav>").toString());
    }

    private static String item(PageLink link, String relation) {
        String url = link.url();
        if (link.active()) {
            return inert("active\" aria-current=\"page", link.label());
        }
        if (url == null) {
            return inert("disabled\" aria-disabled=\"true", link.label());
        }
        return "<li class=\"page-item\"><a class=\"page-link\" href=\"%s\"%s>%s</a></li>"
                .formatted(HtmlUtils.htmlEscape(url, "UTF-8"), relation, link.label());
    }

    private static String inert(String state, String label) {
        return "<li class=\"page-item %s\"><span class=\"page-link\">%s</span></li>".formatted(state, label);
    }
}
