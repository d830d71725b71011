package io.semidev.portfolio.internal.backtest;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** The periods in a year: the convention for the dates, such as 252, unless the time that really passed refutes it. */
public final class YearLength {
    private static final int TRADING_DAYS = 252;
    private static final int DAYS = 365;
    private static final int MONTHS = 12;

    /** The periods per year of weekly, monthly, quarterly and yearly data. */
    private static final List<Integer> SLOWER_THAN_DAILY = List.of(52, MONTHS, 4, 1);

    /** Holidays and short months move a typical step by less than this share. */
    private static final double STEP_SLACK = 0.2;

    /** The step over a long weekend, which can be the typical one of a very short table. */
    private static final int LONGEST_DAILY_STEP = 4;

    /** Above this share of steps to the very next day, no day of the week is left out: a six-day week has 5/6. */
    private static final double EVERY_DAY = 0.9;

    private static final double MEAN_YEAR_DAYS = 365.25;

    /** A longer step than this and than one and a half periods is a hole in the table, such as dropped periods leave. */
    static final int LONGEST_HOLIDAY_DAYS = 17;

    /** Every weekday of the year is 3.6% more than 252, and keeps the convention. */
    private static final double TOLERANCE = 1.05;

    /** A short table may begin or end beside a week of holidays. */
    private static final int SLACK_DAYS = 7;

    private YearLength() {}

    /** For a table of returns, whose holes are no part of any period. */
    public static OptionalDouble of(List<LocalDate> dates) {
        OptionalDouble convention = convention(dates);
        if (convention.isEmpty()) {
            return convention;
        }
        double longest = Math.max(LONGEST_HOLIDAY_DAYS, 1.5 * DAYS / convention.getAsDouble());
        int periods = 0;
        long days = 0;
        for (int period = 1; period < dates.size(); period++) {
            long step = dates.get(period).toEpochDay() - dates.get(period - 1).toEpochDay();
            periods += step <= longest ? 1 : 0;
            days += step <= longest ? step : 0;
        }
        return refutes(convention.getAsDouble(), periods, days)
                ? OptionalDouble.of(measured(periods, days))
                : convention;
    }

    /** By the typical step alone. Empty if that is none of the usual ones. */
    static OptionalDouble convention(List<LocalDate> dates) {
        if (dates.size() < 2) {
            return OptionalDouble.empty();
        }
        long[] steps = new long[dates.size() - 1];
        int nextDays = 0;
        for (int step = 0; step < steps.length; step++) {
            steps[step] = dates.get(step + 1).toEpochDay() - dates.get(step).toEpochDay();
            nextDays += steps[step] == 1 ? 1 : 0;
        }
        Arrays.sort(steps);
        long typical = steps[(steps.length - 1) / 2];
        if (typical >= 1 && typical <= LONGEST_DAILY_STEP) {
            boolean weekends = nextDays > EVERY_DAY * steps.length
                    && dates.stream().anyMatch(date -> date.getDayOfWeek() == DayOfWeek.SATURDAY);
            return OptionalDouble.of(weekends ? DAYS : TRADING_DAYS);
        }
        for (int perYear : SLOWER_THAN_DAILY) {
            if (Math.abs((double) typical * perYear / DAYS - 1) <= STEP_SLACK) {
                return OptionalDouble.of(perYear);
            }
        }
        return OptionalDouble.empty();
    }

    static double measured(int periods, long days) {
        return periods * MEAN_YEAR_DAYS / days;
    }

    /** Whether so many periods in so many days show the convention to be more than 5% off. */
    static boolean refutes(double convention, int periods, long days) {
        return periods > 0
                && days > SLACK_DAYS
                && (measured(periods, days + SLACK_DAYS) > TOLERANCE * convention
                        || TOLERANCE * measured(periods, days - SLACK_DAYS) < convention);
    }
}
