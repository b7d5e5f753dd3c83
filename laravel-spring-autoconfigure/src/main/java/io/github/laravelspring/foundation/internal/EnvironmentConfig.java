package io.github.laravelspring.foundation.internal;

import io.github.laravelspring.foundation.ConfigRepository;
import io.github.laravelspring.foundation.MisconfigurationException;
import io.github.laravelspring.support.FluentList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.ConfigurationPropertyState;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;

/** Configuration as Spring's environment has it. */
public final class EnvironmentConfig implements ConfigRepository {

    private static final String OVERRIDES = "laravelConfigOverrides";
    private static final String PREFIX = "laravel.";
    private static final String LOCALE = "app.locale";

    private final SpringBackedApplication application;
    private final ConfigurableEnvironment environment;

    public EnvironmentConfig(SpringBackedApplication application) {
        this.application = application;
        this.environment = application.context().getEnvironment();
    }

    static void forgetOverrides(ConfigurableEnvironment environment) {
        environment.getPropertySources().remove(OVERRIDES);
    }

    @Override
    public @Nullable Object get(String key) {
        Object scalar = scalar(key);
        if (scalar != null) {
            return normalize(scalar);
        }
        Map<String, Object> group = bind(key, Bindable.mapOf(String.class, Object.class));
        return group == null ? null : normalize(group);
    }

    @Override
    public <T> @Nullable T get(String key, Class<T> type) {
        Object scalar = scalar(key);
        if (scalar == null) {
            return BeanUtils.isSimpleValueType(type) ? null : bind(key, Bindable.of(type));
        }
        try {
            return ApplicationConversionService.getSharedInstance().convert(scalar, type);
        } catch (ConversionException mismatch) {
            // Without its cause, which quotes a value that may be a secret.
            throw new MisconfigurationException(
                    "The setting %s cannot be read as %s.".formatted(key, type.getSimpleName()),
                    "Correct its value, or read it as another type.");
        }
    }

    @Override
    public synchronized void set(String key, Object value) {
        if (canonical(key).equals(LOCALE)) {
            application.setLocale(value.toString());
            return;
        }
        Map<String, Object> overrides = new LinkedHashMap<>();
        if (environment.getPropertySources().get(OVERRIDES) instanceof MapPropertySource earlier) {
            overrides.putAll(earlier.getSource());
        }
        override(overrides, canonical(key), value);
        environment.getPropertySources().addFirst(new MapPropertySource(OVERRIDES, overrides));
    }

    private static void override(Map<String, Object> overrides, String name, @Nullable Object value) {
        if (value instanceof Map<?, ?> group) {
            group.forEach((key, child) -> override(overrides, name + "." + canonical(String.valueOf(key)), child));
        } else if (value != null) {
            Object literal = value instanceof String text ? LiteralProperties.escape(text) : value;
            overrides.put(name, literal);
            overrides.put(PREFIX + name, literal);
        }
    }

    private @Nullable Object scalar(String key) {
        String name = canonical(key);
        if (name.equals(LOCALE)) {
            return application.getLocale();
        }
        return Stream.of(PREFIX + name, name, key)
                .map(candidate -> environment.getProperty(candidate, Object.class))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(() -> applicationDefault(name));
    }

    private @Nullable Object applicationDefault(String name) {
        return switch (name) {
            case "app.name" -> application.properties().name();
            case "app.env" -> application.environment();
            case "app.debug" -> false;
            case "app.url" -> application.properties().url();
            case "app.timezone" -> application.properties().timezone().getId();
            case "app.fallback-locale" -> application.getFallbackLocale();
            default -> null;
        };
    }

    private <T> @Nullable T bind(String key, Bindable<T> target) {
        ConfigurationPropertyName name = ConfigurationPropertyName.adapt(key, '.');
        if (name.isEmpty()) {
            return null;
        }
        ConfigurationPropertyName prefixed = ConfigurationPropertyName.adapt(PREFIX + key, '.');
        return Binder.get(environment)
                .bind(hasGroup(prefixed) ? prefixed : name, target)
                .orElse(null);
    }

    /** Overrides do not count, because each is there both with and without the prefix. */
    private boolean hasGroup(ConfigurationPropertyName name) {
        PropertySource<?> overrides = environment.getPropertySources().get(OVERRIDES);
        return FluentList.make(ConfigurationPropertySources.get(environment))
                .reject(source -> source.getUnderlyingSource() == overrides)
                .some(source -> source.containsDescendantOf(name) == ConfigurationPropertyState.PRESENT);
    }

    private static String canonical(String key) {
        return key.replace('_', '-');
    }

    /** Makes lists of what the binder gives as maps with numbered keys, and booleans of their text. */
    private static Object normalize(Object value) {
        if (value instanceof Map<?, ?> group) {
            Map<String, Object> normalized = new LinkedHashMap<>();
            group.forEach((key, child) -> normalized.put(key.toString(), normalize(child)));
            boolean numbered =
                    IntStream.range(0, group.size()).allMatch(index -> group.containsKey(String.valueOf(index)));
            return numbered && !group.isEmpty() ? List.copyOf(normalized.values()) : normalized;
        }
        return value.equals("true") || value.equals("false") ? Boolean.valueOf(value.toString()) : value;
    }
}
