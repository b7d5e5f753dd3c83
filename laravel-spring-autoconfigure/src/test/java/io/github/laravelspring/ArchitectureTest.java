package io.github.laravelspring;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaConstructor;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.github.laravelspring.support.Internal;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.convert.DurationUnit;

class ArchitectureTest {

    private static final String BASE = "io.github.laravelspring";

    /** From the bottom up and from left to right. Components in one set are a unit; "" is the base package. */
    private static final List<Set<String>> FLOORS = List.of(
            Set.of("support"),
            Set.of("expression"),
            Set.of("foundation"),
            Set.of("events"),
            Set.of("console"),
            Set.of("encryption"),
            Set.of("hashing"),
            Set.of("translation"),
            Set.of("view"),
            Set.of("storage"),
            Set.of("httpclient"),
            Set.of("process"),
            Set.of("log"),
            Set.of("pagination"),
            Set.of("database"),
            Set.of("eloquent"),
            Set.of("redis"),
            Set.of("cache"),
            Set.of("ratelimit"),
            Set.of("validation"),
            Set.of("queue"),
            Set.of("session", "http", "auth", "routing"),
            Set.of("mail"),
            Set.of("broadcasting"),
            Set.of("notifications"),
            Set.of("schedule"),
            Set.of(""),
            Set.of("dashboard"),
            Set.of("packages"),
            Set.of("generators"));

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(BASE);

    @Test
    void componentsImportOnlyFromBelowOrFromTheirLeft() {
        List<String> upward = CLASSES.stream()
                .filter(type -> !isGlue(type))
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(dependency ->
                        dependency.getTargetClass().getPackageName().startsWith(BASE))
                .filter(dependency -> height(dependency.getTargetClass()) > height(dependency.getOriginClass()))
                .map(Object::toString)
                .toList();

        assertThat(upward).isEmpty();
    }

    @Test
    void everyPublicTypeHasASimpleNameOfItsOwn() {
        List<String> names = CLASSES.stream()
                .filter(type -> type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
                .map(JavaClass::getSimpleName)
                .toList();

        assertThat(names).doesNotHaveDuplicates();
    }

    @Test
    void theApiTakesAndReturnsOnlyApi() {
        List<String> leaks = ApiRules.apiTypes(CLASSES)
                .flatMap(ApiRules::apiMembers)
                .flatMap(member -> member.getAllInvolvedRawTypes().stream()
                        .map(JavaClass::getBaseComponentType)
                        .filter(ApiRules::isHidden)
                        .map(hidden -> member.getFullName() + " shows " + hidden.getName()))
                .distinct()
                .toList();

        assertThat(leaks).isEmpty();
    }

    @Test
    void settingsCanGainComponents() {
        List<JavaConstructor> constructors = ApiRules.apiTypes(CLASSES)
                .filter(type -> type.isRecord() && type.getName().matches(".*Settings(\\$.+)?"))
                .flatMap(type -> type.getConstructors().stream())
                .toList();

        assertThat(constructors).isNotEmpty().allMatch(constructor -> constructor.isAnnotatedWith(Internal.class));
    }

    @Test
    void propertyRecordsStandBesideTheirAutoConfiguration() {
        classes()
                .that()
                .areAnnotatedWith(ConfigurationProperties.class)
                .should()
                .resideInAPackage(BASE + ".*.autoconfigure")
                .andShould()
                .haveSimpleNameStartingWith("Laravel")
                .check(CLASSES);
    }

    /** Spring would read the 30 of a Laravel setting as milliseconds. */
    @Test
    void durationsInSettingsNameTheirUnit() {
        fields().that()
                .haveRawType(Duration.class)
                .and()
                .areNotStatic()
                .and()
                .areDeclaredInClassesThat()
                .haveNameMatching(".*(Properties|Settings)(\\$.+)?")
                .should()
                .beAnnotatedWith(DurationUnit.class)
                .check(CLASSES);
    }

    @Test
    void everyPackageIsNullMarked() {
        List<String> unmarked = CLASSES.stream()
                .filter(type -> !type.getPackage().isAnnotatedWith(NullMarked.class))
                .map(JavaClass::getPackageName)
                .distinct()
                .toList();

        assertThat(unmarked).isEmpty();
    }

    @Test
    void caseConversionNamesItsLocale() {
        noClasses()
                .should()
                .callMethod(String.class, "toLowerCase")
                .orShould()
                .callMethod(String.class, "toUpperCase")
                .check(CLASSES);
    }

    private static boolean isGlue(JavaClass type) {
        return type.getPackageName().matches(BASE + "\\.\\w+\\.(console|autoconfigure)(\\..+)?");
    }

    private static int height(JavaClass type) {
        String component = type.getPackageName().substring(BASE.length()).replaceFirst("^\\.(\\w+).*", "$1");
        return IntStream.range(0, FLOORS.size())
                .filter(index -> FLOORS.get(index).contains(component))
                .findFirst()
                .orElseThrow(() -> new AssertionError(type.getName() + " is on no floor"));
    }
}
