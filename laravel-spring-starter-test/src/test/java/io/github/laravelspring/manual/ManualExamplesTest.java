package io.github.laravelspring.manual;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.util.JavacTask;
import io.github.laravelspring.support.Str;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/** Holds the manual against the code. {@code -Dmanual.page=cache.md} narrows it to one page. */
class ManualExamplesTest {

    private static final Path ROOT = Path.of(System.getProperty("project.root", ".."));
    private static final Pattern LINK = Pattern.compile("\\]\\(([\\w./-]+)(?:#[^)]*)?\\)");
    private static final Pattern NON_API =
            Pattern.compile("io\\.github\\.laravelspring\\.\\w+\\.(" + System.getProperty("non-api.packages") + ")\\b");
    private static final String COMMON_IMPORTS = """
    import static io.github.laravelspring.Helpers.*; import static org.assertj.core.api.Assertions.assertThat;
    import static io.github.laravelspring.testing.database.DatabaseAssertions.*;
    import java.io.*; import java.math.*; import java.nio.file.*; import java.time.*; import java.util.*;
    import java.util.concurrent.*; import java.util.function.*; import java.util.stream.*;
    import org.jspecify.annotations.Nullable; import org.junit.jupiter.api.Test;
    import org.springframework.beans.factory.annotation.*; import org.springframework.context.annotation.*;
    import org.springframework.stereotype.*; import org.springframework.web.bind.annotation.*;
    import org.springframework.transaction.annotation.Transactional;
    """;

    @Test
    void examplesCompile() throws IOException {
        String imports = (COMMON_IMPORTS + libraryImports()).replace('\n', ' ');
        List<JavaFileObject> sources = new ArrayList<>();
        for (Path page : pages()) {
            sources.add(new ManualPage(page).source(imports));
        }
        DiagnosticCollector<JavaFileObject> faults = new DiagnosticCollector<>();
        List<String> options =
                List.of("-proc:none", "-Xmaxerrs", "1000", "-classpath", System.getProperty("java.class.path"));
        ((JavacTask) ToolProvider.getSystemJavaCompiler().getTask(null, null, faults, options, null, sources))
                .analyze();

        List<String> errors = faults.getDiagnostics().stream()
                .filter(fault -> fault.getKind() == Diagnostic.Kind.ERROR)
                .map(fault -> fault.getSource().getName() + ":" + fault.getLineNumber() + " "
                        + Str.squish(fault.getMessage(Locale.ROOT)))
                .toList();
        assertThat(errors)
                .withFailMessage(() -> "\n" + String.join("\n", errors))
                .isEmpty();
    }

    @Test
    void pagesNameOnlyApiPackages() throws IOException {
        for (Path page : pages()) {
            assertThat(NON_API.matcher(Files.readString(page)).results().map(MatchResult::group))
                    .as(page.toString())
                    .isEmpty();
        }
    }

    @Test
    void linksLeadToFiles() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : pages()) {
            LINK.matcher(Files.readString(page))
                    .results()
                    .filter(link -> !Files.exists(page.resolveSibling(link.group(1))))
                    .forEach(link -> broken.add(page.getFileName() + " -> " + link.group(1)));
        }
        assertThat(broken).isEmpty();
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> manual = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(
                            manual, Stream.of("README.md", "CONTRIBUTING.md").map(ROOT::resolve))
                    .filter(page -> Files.exists(page)
                            && page.toString().endsWith(".md")
                            && page.toString().endsWith(System.getProperty("manual.page", "")))
                    .toList();
        }
    }

    private static String libraryImports() throws IOException {
        Set<String> packages = new TreeSet<>();
        for (Resource file : new PathMatchingResourcePatternResolver()
                .getResources("classpath*:io/github/laravelspring/**/package-info.class")) {
            packages.add("io.github."
                    + Str.between(file.getURL().toString(), "io/github/", "/package-info")
                            .replace('/', '.'));
        }
        return packages.stream()
                .filter(name -> !NON_API.matcher(name).find())
                .map(name -> "import " + name + ".*; ")
                .collect(Collectors.joining());
    }
}
