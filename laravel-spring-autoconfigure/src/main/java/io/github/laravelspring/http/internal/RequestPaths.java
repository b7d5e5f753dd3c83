package io.github.laravelspring.http.internal;

import io.github.laravelspring.support.Str;
import jakarta.servlet.http.HttpServletMapping;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.MappingMatch;

/** Splits a request's URI into the application's root and the rest, both still encoded. */
public final class RequestPaths {

    private RequestPaths() {}

    /** The context path, and the servlet's own prefix if it is mapped to one. */
    public static String prefix(HttpServletRequest request) {
        HttpServletMapping mapping = request.getHttpServletMapping();
        boolean prefixed = mapping != null && mapping.getMappingMatch() == MappingMatch.PATH;
        return prefixed ? request.getContextPath() + request.getServletPath() : request.getContextPath();
    }

    public static String within(HttpServletRequest request) {
        return Str.chopStart(request.getRequestURI(), prefix(request));
    }
}
