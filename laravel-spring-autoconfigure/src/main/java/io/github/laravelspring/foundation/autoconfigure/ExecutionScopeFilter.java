package io.github.laravelspring.foundation.autoconfigure;

import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.ExecutionScope;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;

/** Gives every request, Laravel route or not, a scope of its own in this application. */
final class ExecutionScopeFilter implements Filter {

    private final Application application;

    ExecutionScopeFilter(Application application) {
        this.application = application;
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        ExecutionScope scope = application.openScope();
        try (scope) {
            chain.doFilter(request, response);
        }
    }
}
