package com.example.helpdesk.imports;

/** One line of an import. Its token is chosen before any job runs, so that a job which runs twice adds nothing twice. */
public record ImportedTicket(String token, String subject, String email, String body) {}
