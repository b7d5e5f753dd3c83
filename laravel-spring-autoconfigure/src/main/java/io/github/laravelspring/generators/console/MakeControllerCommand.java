package io.github.laravelspring.generators.console;

import io.github.laravelspring.console.CommandFailedException;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.support.Str;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

final class MakeControllerCommand extends MakeCommand {

    MakeControllerCommand() {
        super("make:controller", """
                {--i|invokable : With the one method invoke} {--r|resource : With the seven methods of a resource}
                {--api : With those of a resource but create and edit} {--m|model= : The model that a resource's methods take}
                {--R|requests : Also write form requests for store and update}""", "a controller");
    }

    /** The stub of a resource's controller, which takes the model or else its id. */
    static Stub resource(boolean api, @Nullable JavaName model) {
        return new Stub(api ? "controller.api" : "controller.resource")
                .with("model", model == null ? JavaName.of(String.class) : model)
                .with("modelVariable", model == null ? "id" : model.variable())
                .with("storeRequest", JavaName.of(Request.class))
                .with("updateRequest", JavaName.of(Request.class));
    }

    static void addRequests(Scaffold scaffold, Stub controller, String subject) {
        controller
                .with("storeRequest", scaffold.require(Artifact.REQUEST, "Store" + subject + "Request"))
                .with("updateRequest", scaffold.require(Artifact.REQUEST, "Update" + subject + "Request"));
    }

    @Override
    Path plan(Scaffold scaffold, String name) {
        String modelName = option("model");
        if (modelName == null && !flag("resource") && !flag("api") && !flag("requests")) {
            return addClass(
                    scaffold,
                    Artifact.CONTROLLER,
                    name,
                    new Stub(flag("invokable") ? "controller.invokable" : "controller"));
        }
        if (flag("invokable")) {
            throw new CommandFailedException("A controller is either --invokable or a resource's.", INVALID);
        }
        JavaName model = modelName == null ? null : scaffold.require(Artifact.MODEL, modelName);
        Stub stub = resource(flag("api"), model);
        if (flag("requests")) {
            JavaName controller = scaffold.project().name(Artifact.CONTROLLER, name);
            addRequests(
                    scaffold,
                    stub,
                    model == null ? Str.chopEnd(controller.simpleName(), "Controller") : model.simpleName());
        }
        return addClass(scaffold, Artifact.CONTROLLER, name, stub);
    }
}
