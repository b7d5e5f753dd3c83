package io.github.laravelspring.foundation.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.laravelspring.foundation.MisconfigurationException;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.mock.env.MockEnvironment;

class DotenvPropertiesTest {

    @Provide
    Arbitrary<String> jumbles() {
        return Arbitraries.of(
                        "A", "B", "=", "\"", "'", "\\", "$", "${", "{", "}", ":", "#", " ", "\n", "\r", "export ", "茶")
                .list()
                .ofMaxSize(12)
                .map(pieces -> String.join("", pieces));
    }

    @Property(seed = "2", tries = 3_000)
    void anyTextIsReadOrRefusedByLine(@ForAll("jumbles") String text) {
        for (String file : List.of(text, "A=" + text)) {
            Throwable failure = catchThrowable(() -> parse(file));

            assertThat(failure)
                    .satisfiesAnyOf(
                            none -> assertThat(none).isNull(),
                            refusal -> assertThat(refusal)
                                    .isInstanceOf(MisconfigurationException.class)
                                    .hasMessageStartingWith("On line"));
        }
    }

    @Property(seed = "2", tries = 1_000)
    void anyValueSurvivesQuoting(@ForAll("jumbles") String value) {
        String escaped = value.replaceAll("[\"\\\\$]", "\\\\$0").replace("\r", "\\r");

        assertThat(parse("Größe=\"" + escaped + "\" # note")).isEqualTo(Map.of("Größe", value));
    }

    @Property(seed = "2", tries = 3_000)
    void anyValueReachesSpringUnchanged(@ForAll("jumbles") String value) {
        MockEnvironment environment = new MockEnvironment().withProperty("secret", LiteralProperties.escape(value));

        assertThat(environment.getProperty("secret")).isEqualTo(value);
        assertThat(Binder.get(environment).bind("secret", String.class).get()).isEqualTo(value);
    }

    private static Map<String, String> parse(String text) {
        return DotenvParser.parse(text, ".env", name -> null);
    }
}
