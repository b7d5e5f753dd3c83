package com.example.helpdesk.imports;

import static io.github.laravelspring.Helpers.collect;
import static io.github.laravelspring.Helpers.map;
import static io.github.laravelspring.Helpers.toRoute;
import static io.github.laravelspring.Helpers.view;

import io.github.laravelspring.http.NotFoundHttpException;
import io.github.laravelspring.http.Request;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.queue.Batch;
import io.github.laravelspring.queue.Bus;
import io.github.laravelspring.view.View;
import java.io.IOException;
import java.util.List;

public class ImportController {

    private static final int TICKETS_A_JOB = 25;

    View create() {
        return view("agent.import");
    }

    Response store(Request request) throws IOException {
        request.validate(map("file", "required|file|max:2048"));
        List<ImportTickets> jobs = collect(TicketCsv.read(request.file("file").getBytes()))
                .chunk(TICKETS_A_JOB)
                .map(tickets -> new ImportTickets(List.copyOf(tickets)));
        Batch batch = Bus.batch(jobs)
                .name(request.file("file").getClientOriginalName())
                .dispatch();
        return toRoute("agent.imports.show", batch.id());
    }

    View show(String id) {
        return view("agent.import-progress", map("batch", Bus.findBatch(id).orElseThrow(NotFoundHttpException::new)));
    }
}
