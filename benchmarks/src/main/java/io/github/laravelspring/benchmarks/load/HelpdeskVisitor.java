package io.github.laravelspring.benchmarks.load;

import io.github.laravelspring.support.Str;

/** A requester who files a ticket, and the lead agent who answers it. */
record HelpdeskVisitor(LoadBrowser requester, LoadBrowser agent) {

    void signIn() {
        agent.move();
        agent.get("/login", "password");
        agent.post("/login", "email=lead@helpdesk.test&password=password", "Sign out");
    }

    void round() {
        String subject = "Load" + Str.random(12);
        requester.move();
        requester.get("/tickets/create", "subject");
        requester.post("/tickets", "subject=" + subject + "&email=wrong", "role=\"alert\"");
        requester.post(
                "/tickets", "subject=" + subject + "&email=asker@example.com&body=Nothing+works", "Ticket received.");
        requester.get("/status", "Helpdesk");

        String list = agent.get("/agent/tickets?q=" + subject, subject);
        String id = Str.betweenFirst(Str.after(list, "<main"), "/agent/tickets/", "\"");
        agent.post("/agent/tickets/" + id + "/replies", "body=Please+check+the+cable.", "Reply sent.");
        agent.get("/agent/tickets?page=2", "/agent/tickets/");
        agent.get("/queue-dashboard", "Attempts a minute");
        agent.get("/queue-dashboard/failed", "No failed job");
    }
}
