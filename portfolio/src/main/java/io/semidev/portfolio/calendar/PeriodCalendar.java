package io.semidev.portfolio.calendar;

import io.semidev.data.History;
import io.semidev.data.ReturnTable;
import io.semidev.portfolio.internal.backtest.BacktestCode;
import io.semidev.portfolio.internal.backtest.YearLength;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The dates of a table's periods, if it has any, and how many periods make a year. Immutable.
 *
 * <pre>{@code
 * PeriodCalendar calendar = PeriodCalendar.of(returns);
 * Optimizer.defaults().withFloor(ReturnFloor.target(calendar.perPeriod(0.08)));
 * }</pre>
 */
public final class PeriodCalendar {
    private static final int MONTHS = 12;

    private static final PeriodCalendar UNDATED = new PeriodCalendar(List.of(), OptionalDouble.empty());

    private final List<LocalDate> dates;
    private final OptionalDouble periodsPerYear;
    private final int firstFriday;
    private final int firstSaturday;

    private PeriodCalendar(List<LocalDate> dates, OptionalDouble periodsPerYear) {
        this.dates = dates;
        this.periodsPerYear = periodsPerYear;
        firstFriday = first(DayOfWeek.FRIDAY);
        firstSaturday = first(DayOfWeek.SATURDAY);
    }

    /** Of periods about which nothing is known. */
    public static PeriodCalendar undated() {
        return UNDATED;
    }

    /** Of a table's {@linkplain ReturnTable#periodLabels() labels}. */
    public static PeriodCalendar of(ReturnTable returns) {
        return of(returns.periodLabels(), returns.elapsedLabels());
    }

    /** Of the periods of a backtest. */
    public static PeriodCalendar of(History history) {
        return of(history.labels(), history.elapsedLabels());
    }

    /**
     * Labels are dates if all have an ISO form, and none is before the last. A year then has 252 daily periods (365 with
     * weekends), 52 weekly, 12 monthly, 4 quarterly or 1 yearly one. If the dates show that to be more than 5% off, it is measured from them. For other steps the number stays unknown.
     */
    public static PeriodCalendar of(List<String> labels) {
        return of(labels, labels);
    }

    private static PeriodCalendar of(List<String> labels, List<String> all) {
        List<LocalDate> dates = dates(labels);
        // The length of a period is measured on all the dates, so that dropping periods for their gaps does not stretch
        // it.
        return dates.isEmpty()
                ? UNDATED
                : new PeriodCalendar(dates, YearLength.of(all.size() == dates.size() ? dates : dates(all)));
    }

    private static List<LocalDate> dates(List<String> labels) {
        List<LocalDate> dates = new ArrayList<>(labels.size());
        for (String label : labels) {
            LocalDate date = parse(label);
            if (date == null || (!dates.isEmpty() && date.isBefore(dates.get(dates.size() - 1)))) {
                return List.of();
            }
            dates.add(date);
        }
        return dates;
    }

    /** Without {@link java.time.format.DateTimeFormatter}, whose loading would be a visible part of a short command. */
    private static @Nullable LocalDate parse(String label) {
        String date =
                switch (label.length()) {
                    case 4 -> label + "-01-01";
                    case 7 -> label + "-01";
                    default -> label;
                };
        if (date.length() < 10 || date.charAt(4) != '-' || date.charAt(7) != '-') {
            return null;
        }
        try {
            return LocalDate.of(
                    Integer.parseInt(date, 0, 4, 10),
                    Integer.parseInt(date, 5, 7, 10),
                    Integer.parseInt(date, 8, 10, 10));
        } catch (NumberFormatException | DateTimeException e) {
            return null;
        }
    }

    /** The same dates with this many periods in a year, whatever they suggest. */
    public PeriodCalendar withPeriodsPerYear(double periods) {
        if (!(periods > 0 && Double.isFinite(periods))) {
            throw BacktestCode.BAD_PERIODS_PER_YEAR.refuse(periods);
        }
        return new PeriodCalendar(dates, OptionalDouble.of(periods));
    }

    /** One for each period, or none. A label such as {@code 2023-05} stands for its first day. */
    public List<LocalDate> dates() {
        return Collections.unmodifiableList(dates);
    }

    public OptionalDouble periodsPerYear() {
        return periodsPerYear;
    }

    /**
     * A yearly rate divided by the periods per year.
     *
     * @throws IllegalArgumentException if those are unknown, as do the next two methods
     */
    public double perPeriod(double yearlyRate) {
        return yearlyRate / require("a yearly rate");
    }

    /** A mean per period times the periods per year. */
    public double perYear(double mean) {
        return mean * require("a yearly mean");
    }

    /** So many years and months' worth of periods, to the nearest. */
    public int periodsIn(Period span) {
        if (!span.equals(span.withDays(0))) {
            throw BacktestCode.BAD_SPAN.refuse(span);
        }
        return (int) Math.floor(span.toTotalMonths() * require("a span in years or months") / MONTHS + 0.5);
    }

    /**
     * Whether a period is the first, or lies in a later week, month, quarter or year than the one before.
     *
     * @throws IllegalArgumentException if the periods have no dates
     */
    public boolean begins(CalendarUnit unit, int period) {
        if (dates.isEmpty()) {
            throw BacktestCode.REBALANCE_NEEDS_DATES.refuse(unit.name().toLowerCase(Locale.ROOT));
        }
        return period == 0
                || unit.startOf(dates.get(period), firstDayOfWeek(period)).isAfter(dates.get(period - 1));
    }

    /** The day after the weekend, as far as the dates up to this period show it: Sunday in Tel Aviv, and Saturday in Tehran. */
    private DayOfWeek firstDayOfWeek(int period) {
        if (period < firstSaturday) {
            return DayOfWeek.SUNDAY;
        }
        return period < firstFriday && period >= DayOfWeek.values().length ? DayOfWeek.SATURDAY : DayOfWeek.MONDAY;
    }

    private int first(DayOfWeek day) {
        int period = 0;
        while (period < dates.size() && dates.get(period).getDayOfWeek() != day) {
            period++;
        }
        return period;
    }

    private double require(String subject) {
        return periodsPerYear.orElseThrow(() -> BacktestCode.YEAR_UNKNOWN.refuse(subject, !dates.isEmpty()));
    }
}
