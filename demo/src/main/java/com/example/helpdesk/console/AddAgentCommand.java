package com.example.helpdesk.console;

import static io.github.laravelspring.Helpers.map;

import com.example.helpdesk.models.Agent;
import io.github.laravelspring.console.Command;
import io.github.laravelspring.hashing.Hash;
import io.github.laravelspring.validation.Validator;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;

@Component
class AddAgentCommand extends Command {

    @Override
    public String signature() {
        return "agent:add";
    }

    @Override
    public String description() {
        return "Ask for a new agent's details, and add the agent";
    }

    void handle() {
        Agent agent = new Agent();
        agent.name = askUntilValid("name", "max:255", () -> ask("Name?"));
        agent.email = askUntilValid("email", "email|unique:agents,email", () -> ask("Email address?"));
        agent.password = Hash.make(askUntilValid("password", "min:8|max:72", () -> secret("Password?")));
        agent.lead = choice("Role?", List.of("agent", "lead"), 0).equals("lead");
        if (confirm("Add " + agent.name + "?", true)) {
            agent.save();
            info("Added " + agent.email + ".");
        }
    }

    private String askUntilValid(String field, String rules, Supplier<String> question) {
        while (true) {
            String answer = question.get();
            Validator validator = Validator.make(map(field, answer), map(field, "required|" + rules));
            if (validator.passes()) {
                return answer;
            }
            validator.errors().all().forEach(this::error);
        }
    }
}
