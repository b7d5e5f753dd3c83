package com.example.helpdesk.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.example.helpdesk.models.Agent;
import io.github.laravelspring.console.Command;
import io.github.laravelspring.support.Str;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.springframework.stereotype.Component;

@Component
class AgentTokenCommand extends Command {

    @Override
    public String signature() {
        return "agent:token {email : The agent's address}";
    }

    @Override
    public String description() {
        return "Give an agent a new API token, and print it";
    }

    int handle() throws NoSuchAlgorithmException {
        Agent agent = Agent.query().where("email", argument("email")).first();
        if (agent == null) {
            error("No agent has that address.");
            return FAILURE;
        }
        String token = Str.random(48);
        agent.apiToken =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(token.getBytes(UTF_8)));
        agent.save();
        line(token);
        return SUCCESS;
    }
}
