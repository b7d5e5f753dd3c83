package io.github.laravelspring.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class MessageBagTest {

    private final MessageBag bag =
            new MessageBag().add("name", "Too short.").add("name", "Too short.").add("lines.0.qty", "Uses :key.");

    @Test
    void readsByKeyWildcardAndFormat() {
        assertThat(bag.count()).isEqualTo(2);
        assertThat(bag.has("name", "lines.*")).isTrue();
        assertThat(bag.has("name", "email")).isFalse();
        assertThat(bag.first("email")).isEmpty();
        assertThat(bag.first("lines.*.qty", ":key: :message")).isEqualTo("lines.0.qty: Uses :key.");
    }

    @Test
    void survivesJson() {
        assertThat(JsonMapper.shared().readValue(JsonMapper.shared().writeValueAsString(bag), MessageBag.class))
                .isEqualTo(bag);
    }
}
