package io.github.laravelspring.generators.console;

import io.github.laravelspring.support.Str;
import java.nio.file.Path;

final class MakeModelCommand extends MakeCommand {

    MakeModelCommand() {
        super("make:model", """
                {--m|migration : Also write its migration} {--f|factory : Also write its factory} {--s|seed : Also write a seeder}
                {--c|controller : Also write a controller} {--r|resource : Make the controller a resource's}
                {--api : Make the controller an API resource's} {--R|requests : Also write form requests for store and update}
                {--policy : Also write its policy} {--a|all : Write all of these} {--p|pivot : Make it the model of a pivot table}""", "an Eloquent model");
    }

    @Override
    Path plan(Scaffold scaffold, String name) {
        JavaName model = scaffold.addClass(Artifact.MODEL, name, new Stub(flag("pivot") ? "model.pivot" : "model"));
        String simpleName = model.simpleName();
        if (wants("migration")) {
            String table = Str.snake(flag("pivot") ? simpleName : Str.pluralStudly(simpleName));
            MakeMigrationCommand.add(
                    scaffold, "create_" + table + "_table", new Stub("migration.create").with("table", table));
        }
        if (wants("factory")) {
            scaffold.addClass(
                    Artifact.FACTORY,
                    simpleName + "Factory",
                    MakeForModelCommand.stub(scaffold.project(), Artifact.FACTORY, model));
        }
        if (wants("seed")) {
            scaffold.addClass(Artifact.SEEDER, simpleName + "Seeder", new Stub("seeder"));
        }
        if (wants("policy")) {
            scaffold.addClass(
                    policyOf(scaffold.project(), model),
                    MakeForModelCommand.stub(scaffold.project(), Artifact.POLICY, model));
        }
        addHttpClasses(scaffold, model);
        return scaffold.project().fileOf(model);
    }

    private void addHttpClasses(Scaffold scaffold, JavaName model) {
        boolean resource = wants("resource") || flag("api") || (flag("controller") && flag("requests"));
        Stub controller = resource ? MakeControllerCommand.resource(flag("api"), model) : new Stub("controller");
        if (wants("requests")) {
            MakeControllerCommand.addRequests(scaffold, controller, model.simpleName());
        }
        if (resource || flag("controller")) {
            scaffold.addClass(Artifact.CONTROLLER, model.simpleName() + "Controller", controller);
        }
    }

    /** The gate looks in the package "policies" beside the model's, or below it. */
    private static JavaName policyOf(Project project, JavaName model) {
        JavaName usual = project.name(Artifact.POLICY, model.simpleName() + "Policy");
        boolean beside = Str.beforeLast(usual.packageName(), ".").equals(Str.beforeLast(model.packageName(), "."));
        return beside ? usual : new JavaName(model.packageName() + ".policies", usual.simpleName());
    }

    private boolean wants(String option) {
        return flag(option) || flag("all");
    }
}
