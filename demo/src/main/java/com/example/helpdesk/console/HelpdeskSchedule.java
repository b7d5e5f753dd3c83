package com.example.helpdesk.console;

import io.github.laravelspring.cache.CacheRepository;
import io.github.laravelspring.schedule.Schedule;
import io.github.laravelspring.schedule.ScheduledTask;
import io.github.laravelspring.schedule.Schedules;
import org.springframework.stereotype.Component;

@Component
class HelpdeskSchedule implements Schedules {

    private final CacheRepository cache;

    HelpdeskSchedule(CacheRepository cache) {
        this.cache = cache;
    }

    @Override
    public void define() {
        Schedule.command(EscalateCommand.class).everyFiveMinutes().withoutOverlapping();

        ScheduledTask digest = Schedule.command(DigestCommand.class).dailyAt("7:00");
        // Only the scale profile has a shared cache, and only there are there several nodes.
        if (cache.getStore().isShared()) {
            digest.onOneServer();
        }
    }
}
