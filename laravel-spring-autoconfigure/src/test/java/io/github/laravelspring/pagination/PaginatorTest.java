package io.github.laravelspring.pagination;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.testsupport.WebApp;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

class PaginatorTest {

    @Test
    void linksShowBothEndsAndAWindow() {
        LengthAwarePaginator<String> page = new LengthAwarePaginator<>(List.of("x"), 50, 1, 25).onEachSide(1);

        assertThat(page.linkCollection().subList(1, 10))
                .extracting(PageLink::label)
                .containsExactly("1", "2", "...", "24", "25", "26", "...", "49", "50");
        assertThat(page.linkCollection())
                .filteredOn(PageLink::active)
                .extracting(PageLink::label)
                .containsExactly("25");
    }

    @Test
    void urlsKeepAppendedValuesThroughAMapping() {
        LengthAwarePaginator<Integer> page = new LengthAwarePaginator<>(List.of("ab"), 3, 1, 2)
                .withPath("/list")
                .appends(Map.of("q", "a&b", "page", 9))
                .fragment("top")
                .through(String::length);

        assertThat(page.items()).containsExactly(2);
        assertThat(page.nextPageUrl()).isEqualTo("/list?q=a%26b&page=3#top");
    }

    @Test
    void aSimplePageLearnsOfTheNextFromOneExtraItem() {
        Paginator<String> page = new Paginator<>(List.of("a", "b", "c"), 2, 2);

        assertThat(page.toMap())
                .containsEntry("data", List.of("a", "b"))
                .containsEntry("from", 3L)
                .containsEntry("next_page_url", "/?page=3");
        assertThat(new Paginator<>(List.of("a", "b"), 2, 2).hasMorePages()).isFalse();
    }

    @Test
    void thePageAndThePathComeFromSpringsRequest() {
        MockHttpServletRequest request = new MockHttpServletRequest("GET", "/list");
        request.setQueryString("page=3&q=caf%C3%A9+au&tag%5B%5D=a&tag%5B%5D=b&other=-1");
        WebApp.runner().run(context -> {
            RequestContextHolder.setRequestAttributes(new ServletRequestAttributes(request));
            try {
                assertThat(Paginator.resolveCurrentPage("page")).isEqualTo(3);
                assertThat(Paginator.resolveCurrentPage("other")).isOne();
                assertThat(new Paginator<>(List.of(), 1, 3).withQueryString().previousPageUrl())
                        .isEqualTo("http://localhost/list?q=caf%C3%A9%20au&tag%5B0%5D=a&tag%5B1%5D=b&other=-1&page=2");
            } finally {
                RequestContextHolder.resetRequestAttributes();
            }
        });
    }

    @Test
    void aDamagedOrOversizedCursorIsNone() {
        assertThat(Cursor.fromEncoded("not base64!")).isNull();
        assertThat(Cursor.fromEncoded(new Cursor(Map.of("id", List.of(1)), true).encode()))
                .isNull();
        assertThat(Cursor.fromEncoded(new Cursor(Map.of("id", "x".repeat(9_000)), true).encode()))
                .isNull();
    }

    @Test
    void anyTextSurvivesInACursor() {
        Random random = new Random(38);
        for (int round = 0; round < 300; round++) {
            int[] codePoints = random.ints(random.nextInt(40), 0, 0xD800).toArray();
            Cursor cursor = new Cursor(
                    Map.of("name", new String(codePoints, 0, codePoints.length), "id", random.nextInt()),
                    random.nextBoolean());

            assertThat(Cursor.fromEncoded(cursor.encode())).isEqualTo(cursor);
        }
    }
}
