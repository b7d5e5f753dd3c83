package io.github.laravelspring.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.schedule.autoconfigure.LaravelScheduleAutoConfiguration;
import io.github.laravelspring.support.Arr;
import io.github.laravelspring.testsupport.ConformanceCases;
import io.github.laravelspring.testsupport.RecordedCalls;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import tools.jackson.databind.JsonNode;

class ScheduleConformanceTest {

    /** The arguments that PHP fills in, for calls that the Java form spells out. */
    private static final Map<String, List<Object>> DEFAULTS = Map.of(
            "twiceDaily",
            List.of(1, 13),
            "twiceDailyAt",
            List.of(1, 13, 0),
            "monthlyOn",
            List.of(1, "0:0"),
            "twiceMonthly",
            List.of(1, 16, "0:0"),
            "quarterlyOn",
            List.of(1, "0:0"),
            "yearlyOn",
            List.of(1, 1, "0:0"),
            "weeklyOn",
            List.of(0, "0:0"));

    private static ConfigurableApplicationContext context;

    @BeforeAll
    static void start() {
        context = new AnnotationConfigApplicationContext(
                LaravelFoundationAutoConfiguration.class, LaravelScheduleAutoConfiguration.class);
    }

    @AfterAll
    static void stop() {
        context.close();
    }

    @TestFactory
    Stream<DynamicTest> cases() {
        return ConformanceCases.load("schedule").tests(testCase -> {
            if (testCase.path("throws").asBoolean(false)) {
                assertThatExceptionOfType(MisconfigurationException.class).isThrownBy(() -> define(testCase));
                return;
            }
            ScheduledTask task = define(testCase);
            Stream<Instant> runs = Stream.iterate(
                    task.nextRunDate(Instant.parse(testCase.get("from").asString()))
                            .orElseThrow(),
                    run -> task.nextRunDate(run.plusSeconds(1)).orElseThrow());
            assertThat(runs.limit(5).map(Instant::toString).toList())
                    .isEqualTo(ConformanceCases.plain(testCase.get("result")));
        });
    }

    private static ScheduledTask define(JsonNode testCase) {
        ScheduledTask task = Schedule.call(() -> {});
        testCase.get("chain").forEach(call -> apply(task, call.get(0).asString(), RecordedCalls.argumentsOf(call)));
        return task;
    }

    private static void apply(ScheduledTask task, String name, List<Object> arguments) {
        DEFAULTS.getOrDefault(name, List.of()).stream().skip(arguments.size()).forEach(arguments::add);
        switch (name) {
            case "days" -> task.days(days(arguments));
            case "weeklyOn" -> task.at(arguments.get(1).toString()).days(days(arguments.subList(0, 1)));
            case "yearlyOn" ->
                task.yearlyOn(
                        Month.of((Integer) arguments.get(0)),
                        (Integer) arguments.get(1),
                        arguments.get(2).toString());
            default -> RecordedCalls.call(Frequencies.class, task, name, arguments);
        }
    }

    private static DayOfWeek[] days(List<Object> numbers) {
        return Arr.flatten(numbers).stream()
                .map(day -> DayOfWeek.SUNDAY.plus(Integer.parseInt(day.toString())))
                .toArray(DayOfWeek[]::new);
    }
}
