package io.github.laravelspring.validation.internal;

import io.github.laravelspring.support.Str;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.support.PropertiesLoaderUtils;
import org.springframework.util.StringUtils;

/** The zones that PHP lists. The JDK knows neither their countries nor which of its names are obsolete. */
final class TimeZoneNames {

    private static final List<String> GROUPS = List.of(
            "africa",
            "america",
            "antarctica",
            "arctic",
            "asia",
            "atlantic",
            "australia",
            "europe",
            "indian",
            "pacific",
            "utc",
            "all",
            "all_with_bc",
            "per_country");

    private TimeZoneNames() {}

    static Set<String> select(Parameters parameters) {
        String group = parameters.size() == 0 ? "all" : Str.lower(parameters.get(0));
        if (!GROUPS.contains(group)) {
            throw new IllegalArgumentException("takes only " + GROUPS + ", not '" + group + "'");
        }
        Properties byCountry = load();
        if (group.equals("per_country")) {
            return Set.of(
                    StringUtils.tokenizeToStringArray(byCountry.getProperty(Str.upper(parameters.get(1)), ""), " "));
        }
        Set<String> names = new HashSet<>(Set.of("UTC"));
        byCountry
                .values()
                .forEach(zones -> names.addAll(List.of(zones.toString().split(" "))));
        if (group.equals("all_with_bc")) {
            names.addAll(ZoneId.getAvailableZoneIds());
            names.addAll(List.of("EST", "HST", "MST"));
        } else if (!group.equals("all")) {
            names.removeIf(name -> !Str.before(name, "/").equalsIgnoreCase(group));
        }
        return names;
    }

    private static Properties load() {
        try {
            return PropertiesLoaderUtils.loadProperties(new ClassPathResource("zones.properties", TimeZoneNames.class));
        } catch (IOException exception) {
            throw new UncheckedIOException(exception);
        }
    }
}
