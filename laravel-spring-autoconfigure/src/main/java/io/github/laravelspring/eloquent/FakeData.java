package io.github.laravelspring.eloquent;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import net.datafaker.Faker;

/** Fake values for factories. It needs {@code net.datafaker:datafaker}. */
public final class FakeData {

    private static final Map<Locale, Faker> FAKERS = new ConcurrentHashMap<>();

    private FakeData() {}

    /** A faker for {@code laravel.eloquent.faker-locale}. */
    public static Faker fake() {
        return fake(ModelRegistry.fakerLocale());
    }

    public static Faker fake(Locale locale) {
        return FAKERS.computeIfAbsent(locale, Faker::new);
    }
}
