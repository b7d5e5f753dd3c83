package io.github.laravelspring.manual;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import io.github.laravelspring.support.Str;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * A page's Java examples as one source file. A block is types, members or statements, and all blocks of a page share
 * their types and members. A block between {@code <!-- java} and {@code -->} is context that readers do not see.
 */
final class ManualPage {

    private static final Pattern BLOCK = Pattern.compile("(?ms)^ *(?:```java|<!-- java)\\n(.*?)^ *(?:```|-->)");
    private static final Pattern IMPORT = Pattern.compile("(?m)^ *import .*;");
    private static final Pattern HEADER = Pattern.compile("(?m)^ *(?:import|package) .*;");

    private final String text;
    private final Path file;

    ManualPage(Path file) throws IOException {
        this.file = file;
        this.text = Files.readString(file);
    }

    /** Each example keeps its line, so that the compiler's numbers are the page's. */
    JavaFileObject source(String imports) {
        String name = "Page" + Str.studly(file.getFileName().toString().replace(".md", ""));
        StringBuilder ownImports = new StringBuilder();
        StringBuilder body = new StringBuilder();
        int end = 0;
        for (MatchResult block : BLOCK.matcher(text).results().toList()) {
            body.append(text.substring(end, block.start(1)).replaceAll("[^\\n]", ""));
            IMPORT.matcher(block.group(1)).results().forEach(line -> ownImports.append(line.group()));
            body.append(asMembers(HEADER.matcher(block.group(1)).replaceAll(""), block.start()));
            end = block.end(1);
        }
        return javaFile(
                file.getFileName().toString(),
                "package manual; " + imports + ownImports + " class " + name + " {" + body + "}");
    }

    /** Types become static, as top-level ones are. Variables with initial values are statements. */
    private static String asMembers(String code, int position) {
        List<? extends Tree> members = parseMembers(code);
        if (members == null
                || members.stream()
                        .allMatch(member -> member instanceof VariableTree variable
                                && variable.getInitializer() != null
                                && variable.getModifiers().toString().isBlank())) {
            return "Object example" + position + "() throws Exception { if (Boolean.TRUE) {" + code
                    + "} return null; }";
        }
        return code.replaceAll("(?m)^((?:public |final |abstract )*)class ", "static $1class ");
    }

    private static List<? extends Tree> parseMembers(String code) {
        DiagnosticCollector<JavaFileObject> faults = new DiagnosticCollector<>();
        JavacTask task = (JavacTask) ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, faults, null, null, List.of(javaFile("Probe", "class Probe {" + code + "\n}")));
        try {
            List<? extends Tree> types = task.parse().iterator().next().getTypeDecls();
            return faults.getDiagnostics().isEmpty() ? ((ClassTree) types.get(0)).getMembers() : null;
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static JavaFileObject javaFile(String name, String source) {
        return new SimpleJavaFileObject(URI.create("string:///" + name), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreErrors) {
                return source;
            }
        };
    }
}
