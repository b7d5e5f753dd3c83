package io.github.laravelspring.auth.internal;

import io.github.laravelspring.auth.Authenticatable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.AbstractAuthenticationToken;
import org.springframework.security.authentication.AuthenticationTrustResolver;
import org.springframework.security.authentication.AuthenticationTrustResolverImpl;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** Reads and sets the user of Spring Security's context. */
final class SpringUsers {

    private static final AuthenticationTrustResolver TRUST = new AuthenticationTrustResolverImpl();
    private static final String RESTORE = SpringUsers.class.getName();

    private SpringUsers() {}

    /** The authentication that something other than a guard has set. */
    static @Nullable Authentication foreign() {
        Authentication authentication = SecurityContextHolder.getContext().getAuthentication();
        return TRUST.isAuthenticated(authentication) && !(authentication instanceof ByGuard) ? authentication : null;
    }

    static Authentication authenticationOf(Object user) {
        return new ByGuard(user);
    }

    /**
     * Lasts until the request ends. Outside a request, and in the pool that runs a controller's {@code Callable}, nothing
     * would clear the thread, so nothing is set.
     */
    static void publish(@Nullable Object user) {
        if (!(RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes request)
                || request.getRequest().isAsyncStarted()) {
            return;
        }
        SecurityContext context = SecurityContextHolder.createEmptyContext();
        context.setAuthentication(user == null ? null : new ByGuard(user));
        SecurityContextHolder.setContext(context);
        request.registerDestructionCallback(RESTORE, SpringUsers::withdraw, RequestAttributes.SCOPE_REQUEST);
    }

    private static void withdraw() {
        if (SecurityContextHolder.getContext().getAuthentication() instanceof ByGuard) {
            SecurityContextHolder.clearContext();
        }
    }

    private static final class ByGuard extends AbstractAuthenticationToken {

        private final transient Object user;

        ByGuard(Object user) {
            super(AuthorityUtils.createAuthorityList(
                    user instanceof Authenticatable known ? known.grantedAuthorities() : List.of()));
            this.user = user;
            setAuthenticated(true);
        }

        @Override
        public Object getPrincipal() {
            return user;
        }

        @Override
        public @Nullable Object getCredentials() {
            return null;
        }

        @Override
        public String getName() {
            return user instanceof Authenticatable known
                    ? known.getAuthIdentifier().toString()
                    : super.getName();
        }
    }
}
