package io.github.laravelspring.routing.autoconfigure;

import io.github.laravelspring.auth.middleware.Authenticate;
import io.github.laravelspring.auth.middleware.AuthenticateWithBasicAuth;
import io.github.laravelspring.auth.middleware.Authorize;
import io.github.laravelspring.auth.middleware.EnsureEmailIsVerified;
import io.github.laravelspring.auth.middleware.RedirectIfAuthenticated;
import io.github.laravelspring.http.middleware.ConvertEmptyStringsToNull;
import io.github.laravelspring.http.middleware.EncryptCookies;
import io.github.laravelspring.http.middleware.PreventRequestsDuringMaintenance;
import io.github.laravelspring.http.middleware.SetCacheHeaders;
import io.github.laravelspring.http.middleware.ThrottleRequests;
import io.github.laravelspring.http.middleware.TrimStrings;
import io.github.laravelspring.http.middleware.TrustHosts;
import io.github.laravelspring.http.middleware.VerifyCsrfToken;
import io.github.laravelspring.routing.HttpKernel;
import io.github.laravelspring.routing.middleware.SubstituteBindings;
import io.github.laravelspring.routing.middleware.ValidateSignature;
import io.github.laravelspring.session.BlockSession;
import io.github.laravelspring.session.StartSession;
import java.util.List;

/** The middleware that every application starts with. */
final class StandardMiddleware {

    private StandardMiddleware() {}

    static void register(HttpKernel kernel) {
        kernel.append(TrustHosts.class)
                .append(PreventRequestsDuringMaintenance.class)
                .append(TrimStrings.class)
                .append(ConvertEmptyStringsToNull.class);
        kernel.appendToGroup("web", EncryptCookies.class)
                .appendToGroup("web", StartSession.class)
                .appendToGroup("web", VerifyCsrfToken.class)
                .appendToGroup("web", SubstituteBindings.class);
        kernel.appendToGroup("api", SubstituteBindings.class);
        kernel.alias("auth", Authenticate.class)
                .alias("auth.basic", AuthenticateWithBasicAuth.class)
                .alias("bindings", SubstituteBindings.class)
                .alias("block", BlockSession.class)
                .alias("cache.headers", SetCacheHeaders.class)
                .alias("can", Authorize.class)
                .alias("guest", RedirectIfAuthenticated.class)
                .alias("signed", ValidateSignature.class)
                .alias("throttle", ThrottleRequests.class)
                .alias("verified", EnsureEmailIsVerified.class);
        // The signature comes before the binding, so that an unsigned URL cannot tell which models exist.
        kernel.priority(List.of(
                EncryptCookies.class,
                BlockSession.class,
                StartSession.class,
                VerifyCsrfToken.class,
                Authenticate.class,
                ThrottleRequests.class,
                AuthenticateWithBasicAuth.class,
                ValidateSignature.class,
                SubstituteBindings.class,
                Authorize.class));
    }
}
