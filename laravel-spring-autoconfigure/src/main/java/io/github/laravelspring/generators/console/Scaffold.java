package io.github.laravelspring.generators.console;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** The files that one run of a generator is to write. None is written until all are known to be sound. */
final class Scaffold {

    private final Project project;
    private final Map<Path, String> files = new LinkedHashMap<>();

    Scaffold(Project project) {
        this.project = project;
    }

    Project project() {
        return project;
    }

    Map<Path, String> files() {
        return files;
    }

    void addClass(JavaName name, Stub stub) {
        files.putIfAbsent(project.fileOf(name), stub.fillClass(project.template(stub), name));
    }

    JavaName addClass(Artifact kind, String typed, Stub stub) {
        JavaName name = project.name(kind, typed);
        addClass(name, stub);
        return name;
    }

    void addView(String view, Stub stub) {
        files.put(project.fileOfView(view), stub.fill(project.template(stub)));
    }

    /** A class that the new one needs in order to compile. One that exists is never replaced, not even by force. */
    JavaName require(Artifact kind, String typed) {
        JavaName name = project.reference(kind, typed);
        if (!project.exists(name)) {
            addClass(name, new Stub(kind.stub()));
        }
        return name;
    }
}
