package io.github.laravelspring.testing;

import io.github.laravelspring.http.internal.ServletBackedRequest;
import io.github.laravelspring.support.internal.PhpArrays;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import org.springframework.boot.test.context.TestConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.handler.MappedInterceptor;

/** The beans of {@link LaravelTest}. */
@TestConfiguration(proxyBeanMethods = false)
class TestClientConfiguration {

    @Bean
    TestClient laravelTestClient(MockMvc mockMvc) {
        return new TestClient(mockMvc);
    }

    /** Fills the session from inside the request, which works with every driver. */
    @Bean
    MappedInterceptor laravelTestSessions() {
        return new MappedInterceptor(null, new HandlerInterceptor() {
            @Override
            public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
                if (request.getAttribute(TestClient.SESSION_VALUES) instanceof Map<?, ?> values && !values.isEmpty()) {
                    ServletBackedRequest.of(request).session().put(PhpArrays.toMap(values));
                }
                return true;
            }
        });
    }
}
