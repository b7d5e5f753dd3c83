package io.github.laravelspring.schedule;
import org.junit.jupiter.api.AfterAll;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import io.github.laravelspring.support.Arr;
import org.junit.jupiter.api.BeforeAll;
import org.springframework.context.ConfigurableApplicationContext;
import io.github.laravelspring.testsupport.ConformanceCases;
import java.time.DayOfWeek;
import org.junit.jupiter.api.DynamicTest;
import java.time.Instant;
import tools.jackson.databind.JsonNode;
import io.github.laravelspring.foundation.autoconfigure.LaravelFoundationAutoConfiguration;
import io.github.laravelspring.schedule.autoconfigure.LaravelScheduleAutoConfiguration;
import java.util.List;
import java.util.Map;
import io.github.laravelspring.foundation.MisconfigurationException;
import java.time.Month;
import io.github.laravelspring.testsupport.RecordedCalls;
import java.util.stream.Stream;
import org.junit.jupiter.api.TestFactory;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

class ScheduleConformanceTest {

/** The arguments that PHP fills in, for calls that the Java form spells out. */
private static final Map<String, List<Object>> DEFAULTS = Map.of("twiceDaily", List.of(1, 13), "twiceDailyAt", List.of(1, 13, 0), "monthlyOn", List.of(1, "0:0"),
    "twiceMonthly", List.of(1, 16, "0:0"), "quarterlyOn", List.of(1, "0:0"), "yearlyOn", List.of(1, 1, "0:0"), "weeklyOn", List.of(0, "0:0"));

private static ConfigurableApplicationContext context;

@BeforeAll
static void start() { context = new AnnotationConfigApplicationContext(LaravelFoundationAutoConfiguration.class, LaravelScheduleAutoConfiguration.class); }

@AfterAll
static void stop() { context.close(); }

@TestFactory
Stream<DynamicTest> cases() {
    return ConformanceCases.load("schedule").tests(testCase -> {
        if (testCase.path("throws").asBoolean(false)) {
            assertThatExceptionOfType(MisconfigurationException.class).isThrownBy(() -> define(testCase));
            return;
        }
        ScheduledTask task = define(testCase);
        Stream<Instant> runs = Stream.iterate(task.nextRunDate(Instant.parse(testCase.get("from").asString())).orElseThrow(), run -> task.nextRunDate(run.plusSeconds(1)).orElseThrow());
        assertThat(runs.limit(5).map(Instant::toString).toList()).isEqualTo(ConformanceCases.plain(testCase.get("result")));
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
        case "yearlyOn" -> task.yearlyOn(Month.of((Integer) arguments.get(0)), (Integer) arguments.get(1), arguments.get(2).toString());
        default -> RecordedCalls.call(Frequencies.class, task, name, arguments);
    }
}

private static DayOfWeek[] days(List<Object> numbers) { return Arr.flatten(numbers).stream().map(day -> DayOfWeek.SUNDAY.plus(Integer.parseInt(day.toString()))).toArray(DayOfWeek[]::new); }
}
