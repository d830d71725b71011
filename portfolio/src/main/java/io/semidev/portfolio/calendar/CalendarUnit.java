package io.semidev.portfolio.calendar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;

/** How often a backtest trades. A week begins after the weekend that the dates show. */
public enum CalendarUnit {
    WEEKLY,
    MONTHLY,
    QUARTERLY,
    YEARLY;

    /** The first day of the unit in which a date lies. */
    LocalDate startOf(LocalDate date, DayOfWeek firstDayOfWeek) {
        return switch (this) {
            case WEEKLY -> date.with(TemporalAdjusters.previousOrSame(firstDayOfWeek));
            case MONTHLY -> date.withDayOfMonth(1);
            case QUARTERLY -> LocalDate.of(date.getYear(), date.getMonth().firstMonthOfQuarter(), 1);
            case YEARLY -> date.withDayOfYear(1);
        };
    }
}
