package io.github.laravelspring.pagination;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.translation.autoconfigure.LaravelTranslationAutoConfiguration;
import io.github.laravelspring.view.Blade;
import io.github.laravelspring.view.autoconfigure.LaravelViewAutoConfiguration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class PaginatorLinksTest {

    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(AutoConfigurations.of(
                    LaravelFoundationAutoConfiguration.class,
                    LaravelTranslationAutoConfiguration.class,
                    LaravelViewAutoConfiguration.class));

    private final LengthAwarePaginator<String> page =
            new LengthAwarePaginator<>(List.of("fern", "moss"), 60, 2, 15).withPath("/p");

    @Test
    void numberedLinksShowAWindowAndTheEnds() {
        runner.run(context -> {
            String html =
                    Blade.render("{{ $page->onEachSide(1)->appends(['q' => 'a\"'])->links() }}", Map.of("page", page));

            assertThat(words(html))
                    .isEqualTo("29–30 of 60 &laquo; Previous 1 2 &hellip; 14 15 16 &hellip; 29 30 Next &raquo;");
            assertThat(html)
                    .contains("href=\"/p?q=a%22&amp;page=16\" rel=\"next\"")
                    .containsPattern("aria-current=\"page\"><span[^>]*>15<");
        });
    }

    @Test
    void otherPaginatorsHaveTwoLinksAndOnePageHasNone() {
        runner.run(context -> {
            Paginator.useBootstrap();
            String html = new Paginator<>(List.of("a", "b"), 1, 1).links().toHtml();

            assertThat(words(html)).isEqualTo("&laquo; Previous Next &raquo;");
            assertThat(html).contains("class=\"page-item disabled\"", "href=\"/?page=2\"");
            assertThat(new CursorPaginator<>(List.of("a"), 1, null, new Cursor(Map.of("id", 1), true)).toHtml())
                    .contains("?cursor=");
            assertThat(new LengthAwarePaginator<>(List.of("a"), 1, 5, 1).toHtml())
                    .isEmpty();
        });
    }

    @Test
    void linksAndJsonFollowTheLocale() {
        runner.withPropertyValues("laravel.app.locale=zh_TW").run(context -> {
            assertThat(page.links("pagination::bootstrap-4").toHtml()).contains("第 29–30 筆，共 60 筆", "下一頁");
            assertThat(page.linkCollection().get(0).label()).isEqualTo("&laquo; 上一頁");
        });
    }

    @Test
    void theAppsPublishedViewIsUsed(@TempDir Path views) throws IOException {
        Files.writeString(
                Files.createDirectories(views.resolve("vendor/pagination")).resolve("tailwind.blade.php"),
                "{{ $size }} @foreach ($elements as $element){{ is_array($element) ? $element[array_key_first($element)] : $element }} @endforeach");

        runner.withPropertyValues("laravel.view.paths=" + views.toUri())
                .run(context -> assertThat(
                                Blade.render("{{ $page->links(null, ['size' => 's']) }}", Map.of("page", page)))
                        .isEqualTo("s /p?page=1 ... /p?page=12 ... /p?page=29 "));
    }

    @Test
    void aPageIsACollectionToTemplates() {
        runner.run(context -> assertThat(Blade.render(
                        "{{ count($page) }} {{ $page->last() }} {{ $page->getCollection()->join('+') }} @foreach ($page as $item){{ $loop->remaining }}@endforeach",
                        Map.of("page", page)))
                .isEqualTo("2 moss fern+moss 10"));
    }

    private static String words(String html) {
        return Str.squish(html.replaceAll("<[^>]*>", " "));
    }
}
