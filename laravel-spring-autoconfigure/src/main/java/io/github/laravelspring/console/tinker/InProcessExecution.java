package io.github.laravelspring.console.tinker;

import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import jdk.jshell.execution.DirectExecutionControl;
import jdk.jshell.execution.LoaderDelegate;
import jdk.jshell.spi.ExecutionControl;
import jdk.jshell.spi.ExecutionControl.ClassBytecodes;
import jdk.jshell.spi.ExecutionControlProvider;
import jdk.jshell.spi.ExecutionEnv;

/** Runs snippets on the command's own thread and with the application's classes, so they share its scope and transactions. */
record InProcessExecution(ClassLoader application) implements ExecutionControlProvider {

    @Override
    public String name() {
        return "application";
    }

    @Override
    public ExecutionControl generate(ExecutionEnv environment, Map<String, String> parameters) {
        return new DirectExecutionControl(new Snippets(new SnippetLoader(application))) {
            @Override
            protected String invoke(Method snippet) throws Exception {
                Object value = snippet.invoke(null);
                return TinkerValues.describe(value).orElseGet(() -> valueString(value));
            }
        };
    }

    private record Snippets(SnippetLoader loader) implements LoaderDelegate {

        @Override
        public void load(ClassBytecodes[] classes) {
            for (ClassBytecodes compiled : classes) {
                loader.bytecodes.put(compiled.name(), compiled.bytecodes());
            }
        }

        @Override
        public void classesRedefined(ClassBytecodes[] classes) {
            load(classes);
        }

        @Override
        public void addToClasspath(String path) {
            // The path is for the compiler. The application's loader has those classes already.
        }

        @Override
        public Class<?> findClass(String name) throws ClassNotFoundException {
            return loader.loadClass(name);
        }
    }

    private static final class SnippetLoader extends ClassLoader {

        private final Map<String, byte[]> bytecodes = new ConcurrentHashMap<>();

        SnippetLoader(ClassLoader parent) {
            super(parent);
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            byte[] code = bytecodes.get(name);
            return code == null ? super.findClass(name) : defineClass(name, code, 0, code.length);
        }
    }
}
