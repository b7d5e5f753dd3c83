package io.github.laravelspring.eloquent.console;

import io.github.laravelspring.console.Command;
import io.github.laravelspring.eloquent.Model;
import io.github.laravelspring.eloquent.ModelType;
import io.github.laravelspring.eloquent.Models;
import org.springframework.context.annotation.Bean;

/** Declares the commands as beans; the auto-configuration imports it. */
public final class EloquentCommands {

    @Bean
    Command laravelModelShowCommand() {
        return new ModelShowCommand();
    }

    @Bean
    Command laravelModelPruneCommand() {
        return new ModelPruneCommand();
    }

    @SuppressWarnings("unchecked")
    static ModelType<?> typeOf(Class<?> model) {
        return Models.of((Class<Model<?>>) model);
    }
}
