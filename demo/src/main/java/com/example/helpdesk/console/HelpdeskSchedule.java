package com.example.helpdesk.console;
import org.springframework.stereotype.Component;
import io.github.laravelspring.schedule.Schedule;
import io.github.laravelspring.schedule.Schedules;

@Component
class HelpdeskSchedule implements Schedules {

@Override public void define() { Schedule.command(EscalateCommand.class).everyFiveMinutes().withoutOverlapping(); }
}
