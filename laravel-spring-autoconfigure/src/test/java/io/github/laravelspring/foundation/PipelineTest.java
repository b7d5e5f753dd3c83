package io.github.laravelspring.foundation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class PipelineTest {

    record Suffix(ConfigRepository config) implements Pipe<String> {
        @Override
        public String handle(String value, UnaryOperator<String> next) {
            return next.apply(value + config.string("suffix", ""));
        }
    }

    @Test
    void stagesWrapTheDestinationInOrder() {
        String result =
                Pipeline.send("x").through(List.of(around("1"), around("2"))).then(value -> "[" + value + "]");

        assertThat(result).isEqualTo("[x12]21");
    }

    @Test
    void aStageThatStopsSparesTheRestFromBeingMade() {
        Pipeline<String> pipeline =
                Pipeline.send("x").pipe((value, next) -> "stopped").pipe(Suffix.class);

        assertThat(pipeline.thenReturn()).isEqualTo("stopped");
    }

    @Test
    void theContainerMakesStagesThatAreClasses() {
        FoundationApps.RUNNER.withPropertyValues("suffix=!").run(context -> {
            Pipeline<String> empty = Pipeline.send("x");

            assertThat(empty.pipe(Suffix.class).pipe(Suffix.class).thenReturn()).isEqualTo("x!!");
            assertThat(empty.thenReturn()).isEqualTo("x");
        });
    }

    private static Pipe<String> around(String mark) {
        return (value, next) -> next.apply(value + mark) + mark;
    }
}
