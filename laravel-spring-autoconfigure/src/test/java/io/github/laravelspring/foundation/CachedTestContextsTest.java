package io.github.laravelspring.foundation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.ClassOrderer;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestClassOrder;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.test.annotation.DirtiesContext;
import org.springframework.test.context.NestedTestConfiguration;
import org.springframework.test.context.NestedTestConfiguration.EnclosingConfiguration;

/** Spring keeps test contexts alive and returns to earlier ones. These tests use A, then B, then A again. */
@TestClassOrder(ClassOrderer.ClassName.class)
@NestedTestConfiguration(EnclosingConfiguration.OVERRIDE)
class CachedTestContextsTest {

    @Nested
    @SpringBootTest(
            classes = FoundationApps.class,
            webEnvironment = SpringBootTest.WebEnvironment.NONE,
            properties = "laravel.app.name=A")
    class Step1 extends InItsOwnContext {}

    @Nested
    @SpringBootTest(
            classes = FoundationApps.class,
            webEnvironment = SpringBootTest.WebEnvironment.NONE,
            properties = "laravel.app.name=B")
    class Step2 extends InItsOwnContext {}

    @Nested
    @SpringBootTest(
            classes = FoundationApps.class,
            webEnvironment = SpringBootTest.WebEnvironment.NONE,
            properties = "laravel.app.name=A")
    class Step3 extends InItsOwnContext {}

    @Nested
    @DirtiesContext
    @SpringBootTest(
            classes = FoundationApps.class,
            webEnvironment = SpringBootTest.WebEnvironment.NONE,
            properties = "laravel.app.name=B")
    class Step4ClosesB extends InItsOwnContext {}

    @Nested
    @DirtiesContext
    @SpringBootTest(
            classes = FoundationApps.class,
            webEnvironment = SpringBootTest.WebEnvironment.NONE,
            properties = "laravel.app.name=A")
    class Step5 extends InItsOwnContext {}

    abstract static class InItsOwnContext {

        @Value("${laravel.app.name}")
        private String name;

        @Test
        void facadesReachThisContextFromAnyThread() {
            assertThat(Config.get("app.name")).isEqualTo(name);
            assertThat(CompletableFuture.supplyAsync(() -> Config.get("app.name"))
                            .join())
                    .isEqualTo(name);
        }

        @RepeatedTest(2)
        void nothingIsLeftOfTheTestBefore() {
            assertThat(App.current().find(Locale.class)).isEmpty();
            assertThat(Config.has("left.over")).isFalse();
            assertThat(App.getLocale()).isEqualTo("en");

            App.swap(Locale.class, Locale.ITALY);
            Config.set("left.over", true);
            App.setLocale("it");
        }
    }
}
