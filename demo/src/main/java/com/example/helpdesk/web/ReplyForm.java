package com.example.helpdesk.web;
import jakarta.validation.constraints.NotBlank;
import io.github.laravelspring.validation.Rules;

/** Spring binds it, and {@code @Valid} applies both kinds of constraint. */
record ReplyForm(@NotBlank @Rules("max:5000") String body) {}
