package io.github.laravelspring.eloquent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.laravelspring.eloquent.blog.Author;
import io.github.laravelspring.eloquent.blog.BlogTables;
import io.github.laravelspring.eloquent.blog.Post;
import io.github.laravelspring.eloquent.blog.Tag;
import io.github.laravelspring.testsupport.DatabaseApp;
import io.github.laravelspring.translation.autoconfigure.LaravelTranslationAutoConfiguration;
import io.github.laravelspring.view.Blade;
import io.github.laravelspring.view.ViewException;
import io.github.laravelspring.view.autoconfigure.LaravelViewAutoConfiguration;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;

class ModelsInTemplatesTest {

    private static ConfigurableApplicationContext context;

    @ImportAutoConfiguration({LaravelTranslationAutoConfiguration.class, LaravelViewAutoConfiguration.class})
    static class Views {}

    @BeforeAll
    static void start() {
        context = DatabaseApp.start(new String[] {"spring.datasource.generate-unique-name=true"}, Views.class);
        BlogTables.create();
        Blade.staticClass(Post.class);
        Author author = Author.named("Mei");
        author.writes("Tides")
                .tags()
                .attach(Tag.query().create(Map.of("name", "sea")).getKey(), Map.of("weight", 4));
        author.writes("Ferries");
    }

    @AfterAll
    static void stop() {
        context.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            {{ $author->name }} {{ $author['name'] }} {{ $author->initial }} {{ $author->exists }}        → Mei Mei M 1
            {{ $author->created_at->isToday() }} {{ $author->posts_count }} {{ $author->mentor->name }}   → 1 2 Nobody
            @foreach ($author->posts->sortBy('title') as $post){{ $post->title }};@endforeach             → Ferries;Tides;
            {{ $author->posts->first()->author->is($author) }} {{ $author->posts[0]->status->value }}     → 1 draft
            {{ $author->posts()->count() }} {{ $author->posts()->orderBy('title')->take(1)->get()->implode('title', '') }} → 2 Ferries
            {{ $author->posts()->where('title', 'Tides')->first()->tags->first()->pivot->weight }}        → 4
            {{ $author->posts->contains(Post::find(1)) }} {{ $author->posts->contains(2) }} [{{ $author->posts->contains(9) }}] → 1 1 []
            {{ Post::where('title', 'like', 'T%')->count() }} {{ Post::all()->count() }}                  → 1 2
            {{ $author->published_posts->isEmpty() }} {{ $author->portrait?->path ?? 'none' }} {{ $author->nope ?? 'none' }} → 1 none none
            {{ $author instanceof \\App\\Models\\Author }} [{{ str_contains(json_encode([$author]), 'password') }}] → 1 []
            {{ $author->posts->toArray()[0]['title'] }} {{ $author->toArray()['name'] }} {{ $author->posts()->paginate(1)->total() }} → Tides Mei 2
            {{ $author->posts()->orderBy('title', 'desc')->first()->title }} {{ $author->posts()->where(['title' => 'Tides'])->count() }} → Tides 1
            {{ $author->posts()->where(fn ($query) => $query->where('id', 1)->orWhere('id', 9))->count() }} → 1
            {{ $author->posts()->titled('Tides')->count() }} {{ Post::titled('Ferries')->first()->id }} {{ Post::notable()->count() }} → 1 2 0
            {{ Post::whereHas('tags')->first()->title }} {{ Post::whereDoesntHave('tags')->first()->title }} → Tides Ferries
            {{ $author->posts->only([1])->first()->title }} {{ $author->posts->except(1)->first()->title }} → Tides Ferries
            {{ $author->posts->diff([Post::find(1)])->sole()->title }} {{ $author->posts->intersect(Post::all())->count() }} → Ferries 2
            {{ json_decode("$author")->name }} [{{ str_contains($author, 'password') }}]                  → Mei []
            """)
    void templatesUseModelsAsInLaravel(String template, String expected) {
        Author author = Author.query().withCount("posts").firstOrFail();

        assertThat(Blade.render(template, Map.of("author", author))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Post::selectRaw('1')",
                "$author->posts()->orderByRaw('1')",
                "$author->posts()->query()->rawValue('1')",
                "$author->posts()->where(fn ($query) => $query->whereRaw('1 = 1'))->count()",
                "Post::query()->join('tags', fn ($join) => $join->whereRaw('1 = 1'))",
                "array_map([Post::query(), 'fromRaw'], ['posts'])",
                "Post::query()->getConnection()->scalar('select 1')",
                "Post::query()->connection->dataSource"
            })
    void templatesRunNoSqlOfTheirOwn(String expression) {
        Map<String, Author> data = Map.of("author", Author.query().firstOrFail());

        assertThatExceptionOfType(ViewException.class)
                .isThrownBy(() -> Blade.render("{{ " + expression + " }}", data))
                .withMessageContaining("Templates may not");
    }
}
