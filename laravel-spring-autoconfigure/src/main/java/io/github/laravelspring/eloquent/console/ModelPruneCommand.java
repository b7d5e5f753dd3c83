package io.github.laravelspring.eloquent.console;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.database.internal.AppClasses;
import io.github.laravelspring.eloquent.Prunable;
import io.github.laravelspring.eloquent.SoftDeletes;
import io.github.laravelspring.foundation.Application;
import java.util.ArrayList;
import java.util.List;
import org.springframework.util.Assert;

final class ModelPruneCommand extends Command {

    @Override
    public String signature() {
        return "model:prune {--model=* : Prune only these models} {--except=* : Prune all but these models}"
                + " {--chunk=1000 : How many rows to take at a time} {--pretend : Count the rows instead of deleting them}";
    }

    @Override
    public String description() {
        return "Delete the rows that prunable models no longer need";
    }

    public int handle(Application application) {
        String chunk = String.valueOf(option("chunk"));
        Assert.isTrue(chunk.matches("[1-9]\\d{0,8}"), () -> "--chunk takes a number above 0, not '" + chunk + "'.");
        List<Class<?>> models = new ArrayList<>(
                options("model").isEmpty()
                        ? AppClasses.subtypesOf(application, Prunable.class)
                        : named(application, "model"));
        models.removeAll(named(application, "except"));
        if (models.isEmpty()) {
            info("No model is prunable.");
        }
        for (Class<?> type : models) {
            Prunable model = (Prunable) EloquentCommands.typeOf(type).newInstance();
            if (flag("pretend")) {
                line(type.getSimpleName() + ": "
                        + model.prunable().withoutGlobalScope(SoftDeletes.class).count() + " would be pruned.");
            } else {
                line(type.getSimpleName() + ": " + model.pruneAll(Integer.parseInt(chunk)) + " pruned.");
            }
        }
        return SUCCESS;
    }

    private List<Class<?>> named(Application application, String option) {
        return options(option).stream()
                .<Class<?>>map(name -> AppClasses.named(application, Prunable.class, name))
                .toList();
    }
}
