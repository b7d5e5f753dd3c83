package com.example.helpdesk.web;

import io.github.laravelspring.validation.Rules;
import jakarta.validation.constraints.NotBlank;

/** Spring binds it, and {@code @Valid} applies both kinds of constraint. */
record ReplyForm(@NotBlank @Rules("max:5000") String body) {}
