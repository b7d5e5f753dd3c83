package io.github.laravelspring.schedule;

import io.github.laravelspring.schedule.internal.TaskPlan;
import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** When a task is due. Each call overwrites only the cron fields that it is about, so calls combine. */
abstract sealed class Frequencies permits TaskHooks {

    private static final int MINUTE = 0;
    private static final int HOUR = 1;
    private static final int DAY = 2;
    private static final int MONTH = 3;
    private static final int WEEKDAY = 4;
    private static final String MIDNIGHT = "0:00";

    final TaskPlan plan;

    Frequencies(TaskPlan plan) {
        this.plan = plan;
    }

    abstract ScheduledTask self();

    /** Five fields, or a name such as {@code @daily}. When both day fields are set, either one makes the task due. */
    public ScheduledTask cron(String expression) {
        plan.setCron(expression);
        return self();
    }

    public ScheduledTask everySecond() {
        return repeatEvery(1);
    }

    public ScheduledTask everyTwoSeconds() {
        return repeatEvery(2);
    }

    public ScheduledTask everyFiveSeconds() {
        return repeatEvery(5);
    }

    public ScheduledTask everyTenSeconds() {
        return repeatEvery(10);
    }

    public ScheduledTask everyFifteenSeconds() {
        return repeatEvery(15);
    }

    public ScheduledTask everyTwentySeconds() {
        return repeatEvery(20);
    }

    public ScheduledTask everyThirtySeconds() {
        return repeatEvery(30);
    }

    public ScheduledTask everyMinute() {
        return set(MINUTE, "*");
    }

    public ScheduledTask everyTwoMinutes() {
        return set(MINUTE, "*/2");
    }

    public ScheduledTask everyThreeMinutes() {
        return set(MINUTE, "*/3");
    }

    public ScheduledTask everyFourMinutes() {
        return set(MINUTE, "*/4");
    }

    public ScheduledTask everyFiveMinutes() {
        return set(MINUTE, "*/5");
    }

    public ScheduledTask everyTenMinutes() {
        return set(MINUTE, "*/10");
    }

    public ScheduledTask everyFifteenMinutes() {
        return set(MINUTE, "*/15");
    }

    public ScheduledTask everyThirtyMinutes() {
        return set(MINUTE, "*/30");
    }

    public ScheduledTask hourly() {
        return set(MINUTE, "0");
    }

    public ScheduledTask hourlyAt(int... minutes) {
        return inHours("*", minutes);
    }

    public ScheduledTask everyOddHour(int... minutes) {
        return inHours("1-23/2", minutes);
    }

    public ScheduledTask everyTwoHours(int... minutes) {
        return inHours("*/2", minutes);
    }

    public ScheduledTask everyThreeHours(int... minutes) {
        return inHours("*/3", minutes);
    }

    public ScheduledTask everyFourHours(int... minutes) {
        return inHours("*/4", minutes);
    }

    public ScheduledTask everySixHours(int... minutes) {
        return inHours("*/6", minutes);
    }

    public ScheduledTask daily() {
        return inHours("0");
    }

    public ScheduledTask at(String time) {
        return dailyAt(time);
    }

    public ScheduledTask twiceDaily() {
        return twiceDaily(1, 13);
    }

    public ScheduledTask twiceDaily(int firstHour, int secondHour) {
        return twiceDailyAt(firstHour, secondHour, 0);
    }

    public ScheduledTask twiceDailyAt(int firstHour, int secondHour, int minute) {
        return inHours(firstHour + "," + secondHour, minute);
    }

    public ScheduledTask weekly() {
        return daily().sundays();
    }

    public ScheduledTask weeklyOn(DayOfWeek day, String time) {
        return dailyAt(time).days(day);
    }

    public ScheduledTask weeklyOn(int day, String time) {
        return dailyAt(time).days(day);
    }

    public ScheduledTask monthly() {
        return monthlyOn(1, MIDNIGHT);
    }

    public ScheduledTask monthlyOn(int day, String time) {
        return onDaysOfMonth(String.valueOf(day), time);
    }

    public ScheduledTask twiceMonthly(int firstDay, int secondDay, String time) {
        return onDaysOfMonth(firstDay + "," + secondDay, time);
    }

    public ScheduledTask lastDayOfMonth() {
        return lastDayOfMonth(MIDNIGHT);
    }

    public ScheduledTask lastDayOfMonth(String time) {
        return onDaysOfMonth("L", time);
    }

    public ScheduledTask quarterly() {
        return quarterlyOn(1, MIDNIGHT);
    }

    public ScheduledTask yearly() {
        return yearlyOn(Month.JANUARY, 1, MIDNIGHT);
    }

    public ScheduledTask weekdays() {
        return set(WEEKDAY, "1-5");
    }

    public ScheduledTask weekends() {
        return set(WEEKDAY, "6,0");
    }

    public ScheduledTask mondays() {
        return days(DayOfWeek.MONDAY);
    }

    public ScheduledTask tuesdays() {
        return days(DayOfWeek.TUESDAY);
    }

    public ScheduledTask wednesdays() {
        return days(DayOfWeek.WEDNESDAY);
    }

    public ScheduledTask thursdays() {
        return days(DayOfWeek.THURSDAY);
    }

    public ScheduledTask fridays() {
        return days(DayOfWeek.FRIDAY);
    }

    public ScheduledTask saturdays() {
        return days(DayOfWeek.SATURDAY);
    }

    public ScheduledTask sundays() {
        return days(DayOfWeek.SUNDAY);
    }

    /** The time is {@code "13"} or {@code "13:05"}. */
    public ScheduledTask dailyAt(String time) {
        LocalTime parsed = plan.timeOf(time);
        return inHours(String.valueOf(parsed.getHour()), parsed.getMinute());
    }

    public ScheduledTask quarterlyOn(int day, String time) {
        monthlyOn(day, time);
        return set(MONTH, "1-12/3");
    }

    public ScheduledTask yearlyOn(Month month, int day, String time) {
        monthlyOn(day, time);
        return set(MONTH, String.valueOf(month.getValue()));
    }

    public ScheduledTask days(DayOfWeek... days) {
        return set(WEEKDAY, joined(Arrays.stream(days).mapToInt(day -> day.getValue() % 7)));
    }

    /** By cron's numbers, where Sunday is 0 or 7. */
    public ScheduledTask days(int... days) {
        return set(WEEKDAY, joined(Arrays.stream(days)));
    }

    /** Both ends count, and the window may span midnight. */
    public ScheduledTask between(String start, String end) {
        plan.restrict(plan.windowOf(start, end));
        return self();
    }

    public ScheduledTask unlessBetween(String start, String end) {
        plan.restrict(plan.windowOf(start, end).negate());
        return self();
    }

    public ScheduledTask timezone(ZoneId zone) {
        plan.zone = zone;
        return self();
    }

    public ScheduledTask timezone(String zone) {
        return timezone(plan.zoneOf(zone));
    }

    private ScheduledTask repeatEvery(int seconds) {
        plan.repeatSeconds = seconds;
        return everyMinute();
    }

    private ScheduledTask inHours(String hours, int... minutes) {
        set(HOUR, hours);
        return set(MINUTE, minutes.length == 0 ? "0" : joined(Arrays.stream(minutes)));
    }

    private ScheduledTask onDaysOfMonth(String days, String time) {
        dailyAt(time);
        return set(DAY, days);
    }

    private ScheduledTask set(int field, String value) {
        List<String> fields = new ArrayList<>(plan.cron().fields());
        fields.set(field, value);
        return cron(String.join(" ", fields));
    }

    private static String joined(IntStream numbers) {
        return numbers.mapToObj(String::valueOf).collect(Collectors.joining(","));
    }
}
