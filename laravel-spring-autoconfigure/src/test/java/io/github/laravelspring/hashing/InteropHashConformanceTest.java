package io.github.laravelspring.hashing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.laravelspring.testsupport.ConformanceCases;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class InteropHashConformanceTest {

    @TestFactory
    Stream<DynamicTest> hashCheck() {
        return ConformanceCases.load("interop")
                .where(testCase -> testCase.get("op").asString().equals("hashCheck"))
                .tests(testCase -> HashTest.RUNNER
                        .withPropertyValues("laravel.hashing.driver="
                                + testCase.get("driver").asString())
                        .run(context -> assertThat(Hash.check(
                                        testCase.get("password").asString(),
                                        testCase.get("hash").asString()))
                                .isEqualTo(testCase.get("result").asBoolean())));
    }
}
