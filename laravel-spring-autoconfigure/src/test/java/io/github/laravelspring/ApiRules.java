package io.github.laravelspring;

import static java.util.Objects.requireNonNull;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import io.github.laravelspring.support.Internal;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells API from the rest, by the rule in docs/architecture.md. */
final class ApiRules {

    private static final Pattern NON_API = Pattern.compile("io\\.github\\.laravelspring\\.\\w+\\.("
            + requireNonNull(System.getProperty("non-api.packages"), "Maven sets non-api.packages") + ")(\\..+)?");

    private ApiRules() {}

    static Stream<JavaClass> apiTypes(JavaClasses classes) {
        return classes.stream().filter(ApiRules::isApi);
    }

    /** With those that the type inherits from a class or interface that users cannot name. */
    static Stream<JavaMember> apiMembers(JavaClass type) {
        boolean extensible = !type.getModifiers().contains(JavaModifier.FINAL);
        return type.getAllMembers().stream()
                .filter(member -> member.getOwner().equals(type) || isHidden(member.getOwner()))
                .filter(member ->
                        has(member, JavaModifier.PUBLIC) || (extensible && has(member, JavaModifier.PROTECTED)))
                .filter(member -> !has(member, JavaModifier.SYNTHETIC) && !member.isAnnotatedWith(Internal.class));
    }

    /** Whether the type is the library's, and not part of its API. */
    static boolean isHidden(JavaClass type) {
        return type.getPackageName().startsWith("io.github.laravelspring") && !isApi(type);
    }

    private static boolean isApi(JavaClass type) {
        return (has(type, JavaModifier.PUBLIC) || has(type, JavaModifier.PROTECTED))
                && !type.isAnnotatedWith(Internal.class)
                && !NON_API.matcher(type.getPackageName()).matches()
                && type.getEnclosingClass().map(ApiRules::isApi).orElse(true);
    }

    private static boolean has(HasModifiers element, JavaModifier modifier) {
        return element.getModifiers().contains(modifier);
    }
}
