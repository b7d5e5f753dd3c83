package io.github.laravelspring.testing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.test.web.servlet.assertj.MockMvcTester;

@WebMvcTest
class WebMvcSliceTest {

    @Autowired
    MockMvcTester client;

    @Test
    void aSliceKeepsTheMiddleware() {
        assertThat(client.get().uri("/me")).hasStatus(401);
        assertThat(client.get().uri("/form")).bodyText().contains("Tom &amp; Co");
    }
}
