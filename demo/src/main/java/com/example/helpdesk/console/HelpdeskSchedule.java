package com.example.helpdesk.console;

import io.github.laravelspring.schedule.Schedule;
import io.github.laravelspring.schedule.Schedules;
import org.springframework.stereotype.Component;

@Component
class HelpdeskSchedule implements Schedules {

    @Override
    public void define() {
        Schedule.command(EscalateCommand.class).everyFiveMinutes().withoutOverlapping();
    }
}
