package com.example.helpdesk.database;

import static io.github.laravelspring.Helpers.map;

import com.example.helpdesk.models.Agent;
import io.github.laravelspring.eloquent.Factory;
import io.github.laravelspring.hashing.Hash;
import io.github.laravelspring.support.Str;
import java.util.Map;

public class AgentFactory extends Factory<Agent, AgentFactory> {

    @Override
    protected Map<String, ?> definition() {
        return map(
                "name",
                "Support agent",
                "email",
                Str.lower(Str.random(8)) + "@helpdesk.test",
                "password",
                Hash.make("password"));
    }

    public AgentFactory lead() {
        return state(map("name", "Support lead", "lead", true));
    }
}
