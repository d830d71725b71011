package io.semidev.portfolio.internal.backtest;

import io.semidev.data.History;
import io.semidev.portfolio.calendar.PeriodCalendar;
import java.time.LocalDate;
import java.util.List;

/**
 * Says how many periods make a backtest's year. Decisions go by the first window alone, so that later dates cannot
 * change them, and the figures of the test go by the time that it took.
 */
public final class Timetable {
    /** Enough to show every day of the week. */
    private static final int FEWEST_DATES = 8;

    private final PeriodCalendar whole;
    private final boolean fixed;
    private final double convention;
    private final boolean measured;
    private final int lead;

    /** @param lead how many periods come before the first decision, or about that many */
    public Timetable(History history, PeriodCalendar whole, boolean fixed, int lead) {
        this.whole = whole;
        this.fixed = fixed || whole.periodsPerYear().isEmpty();
        List<LocalDate> dates = whole.dates();
        this.lead = Math.min(dates.size(), Math.max(FEWEST_DATES, lead));
        convention = this.fixed
                ? Double.NaN
                : YearLength.convention(dates.subList(0, this.lead))
                        .orElse(whole.periodsPerYear().getAsDouble());
        // The convention counts one market's days. Where several markets leave far fewer in common, it fits none of
        // them.
        measured = !this.fixed
                && (YearLength.refutes(convention, this.lead - 1, days(0, this.lead - 1))
                        || YearLength.refutes(
                                convention, history.window(1, this.lead - 1, false)[0].length, days(0, this.lead - 1)));
    }

    /** For the length of the window, and for yearly rates. */
    public PeriodCalendar forDecisions() {
        return fixed
                ? whole
                : whole.withPeriodsPerYear(measured ? YearLength.measured(lead - 1, days(0, lead - 1)) : convention);
    }

    /** For the yearly figures of a test that follows this many periods. */
    public PeriodCalendar forFigures(int window) {
        if (fixed) {
            return whole;
        }
        int periods = whole.dates().size() - window;
        long days = days(window - 1, window + periods - 1);
        boolean off = days > 0 && (measured || YearLength.refutes(convention, periods, days));
        return whole.withPeriodsPerYear(off ? YearLength.measured(periods, days) : convention);
    }

    private long days(int from, int to) {
        return whole.dates().get(to).toEpochDay() - whole.dates().get(from).toEpochDay();
    }
}
