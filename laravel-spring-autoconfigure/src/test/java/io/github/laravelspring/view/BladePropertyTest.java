package io.github.laravelspring.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.laravelspring.testsupport.ConformanceCases;
import io.github.laravelspring.testsupport.Prerequisites;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.web.util.HtmlUtils;
import tools.jackson.databind.json.JsonMapper;

/** Whatever a template holds, it renders or fails with its line and column. */
class BladePropertyTest {

    private static final List<String> PIECES =
            List.of(("{{ ¦ }}¦{!! ¦ !!}¦{{--¦--}}¦@¦@if(¦@else¦@endif¦@foreach($a as $b)¦@endforeach¦@forelse($a as $b)"
                            + "¦@empty¦@endforelse¦@switch(1)¦@case(1)¦@break¦@endswitch¦@php¦@endphp¦<?php ¦<?=¦?>¦@verbatim¦@endverbatim¦@section('s')¦@show"
                            + "¦@parent¦@push('p')¦@endpush¦@props(¦@slot('s')¦@endslot¦@endcomponent¦@use(¦@class(¦<x-a¦<x-slot:b¦</x-a>¦</x-slot>¦/>¦>¦ :c=¦ :$a"
                            + "¦(¦)¦[¦]¦{¦}¦'¦\"¦\\¦$a¦$¦->¦?->¦::¦=>¦=¦,¦;¦:¦?¦??¦.¦...¦+¦-¦&¦!¦1¦0x¦1e¦0.5¦fn¦function¦new ¦match¦count¦Str¦use ¦list¦<<<A\n¦\nA¦/*¦//¦\n¦\r\n¦ ¦港¦😀")
                    .split("¦"));

    private static final int TRIES = Prerequisites.size(4000, 200_000);

    @TempDir
    Path root;

    @Test
    void randomPieces() {
        Random random = new Random(3);
        check(() -> List.of("", "{{ ", "<?php ").get(random.nextInt(3))
                + pieces(random, 1 + random.nextInt(10))
                + (random.nextBoolean() ? " }}" : ""));
    }

    @Test
    void damagedTemplates() {
        Random random = new Random(4);
        List<String> templates = ConformanceCases.read("blade.jsonl")
                .lines()
                .filter(line -> !line.isBlank())
                .map(line ->
                        JsonMapper.shared().readTree(line).at("/views/main").asString())
                .filter(template -> !template.isEmpty() && !template.matches("(?s).*(while|for ?\\().*"))
                .toList();
        check(() -> {
            String template = templates.get(random.nextInt(templates.size()));
            int start = random.nextInt(template.length());
            int end = Math.min(template.length(), start + random.nextInt(6));
            return template.substring(0, start) + pieces(random, random.nextInt(2)) + template.substring(end);
        });
    }

    @Test
    void anyTextIsEchoedWithoutMarkup() {
        Random random = new Random(5);
        new ViewApp(root)
                .view("components.a", "<i {{ $attributes }}>{{ $slot }}</i>")
                .run(() -> {
                    for (int round = 0; round < TRIES; round++) {
                        String text = "a" + pieces(random, 6) + "z";
                        String escaped = HtmlUtils.htmlEscape(text, "UTF-8").replace("&#39;", "&#039;");

                        assertThat(Blade.render("<x-a :title=\"$text\">{{ $text }}</x-a>", Map.of("text", text)))
                                .isEqualTo("<i title=\"" + escaped + "\">" + escaped + "</i>");
                    }
                });
    }

    private void check(Supplier<String> templates) {
        new ViewApp(root).view("components.a", "{{ $slot }}").run(() -> {
            for (int round = 0; round < TRIES; round++) {
                String template = templates.get();
                Throwable failure = catchThrowable(() -> Blade.render(template, Map.of("a", List.of(1, 2))));
                if (failure != null) {
                    assertThat(failure)
                            .as(template)
                            .isInstanceOf(ViewException.class)
                            .hasMessageFindingMatch("^\\S.*:\\d+:\\d+: ");
                    assertThat(failure.getCause() instanceof NullPointerException)
                            .as(template)
                            .isFalse();
                }
            }
        });
    }

    private static String pieces(Random random, int count) {
        return random.ints(count, 0, PIECES.size()).mapToObj(PIECES::get).collect(Collectors.joining());
    }
}
