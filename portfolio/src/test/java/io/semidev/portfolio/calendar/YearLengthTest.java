package io.semidev.portfolio.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.semidev.data.ReturnTable;
import io.semidev.portfolio.Backtest;
import io.semidev.portfolio.BacktestResult;
import io.semidev.portfolio.Optimizer;
import io.semidev.portfolio.Strategy;
import io.semidev.portfolio.StrategyResult;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YearLengthTest {
    private static final LocalDate START = LocalDate.of(2018, 1, 1);

    /** The days are numbered from Monday, 1. */
    private static List<String> labels(String days, int years) {
        return START.datesUntil(START.plusYears(years))
                .filter(date -> days.contains(String.valueOf(date.getDayOfWeek().getValue())))
                .map(LocalDate::toString)
                .toList();
    }

    private static BacktestResult steady(List<String> labels) {
        double[][] returns = new double[labels.size()][1];
        Arrays.stream(returns).forEach(row -> row[0] = 0.001);
        return Backtest.of(Optimizer.defaults())
                .withStrategies(List.of(Strategy.EQUAL))
                .withWindow(Period.ofYears(1))
                .run(ReturnTable.of(List.of("A"), labels, returns));
    }

    @ParameterizedTest
    @CsvSource({"123456, 313", "1234, 209", "14, 104"})
    void aYearIsMeasuredWhereTheConventionIsFarOff(String days, double perYear) {
        List<String> labels = labels(days, 4);
        assertThat(PeriodCalendar.of(labels).periodsPerYear().orElseThrow()).isCloseTo(perYear, within(0.5));

        BacktestResult result = steady(labels);
        StrategyResult earned = result.strategies().get(Strategy.EQUAL);
        double years = (LocalDate.parse(labels.get(labels.size() - 1)).toEpochDay()
                        - LocalDate.parse(labels.get(result.window() - 1)).toEpochDay())
                / 365.25;
        assertThat((double) result.window()).isCloseTo(perYear, within(1.0));
        assertThat(earned.annual().orElseThrow().compoundReturn())
                .isCloseTo(Math.pow(earned.finalWealth(), 1 / years) - 1, within(1e-12));
    }

    @Test
    void weekdaysKeepTheConventionHoweverFewAndBesideAHole() {
        List<String> weekdays = labels("12345", 2);
        for (int count = 2; count < weekdays.size(); count++) {
            assertThat(PeriodCalendar.of(weekdays.subList(0, count)).periodsPerYear())
                    .hasValue(252);
        }
        List<String> holed = new ArrayList<>(weekdays);
        holed.subList(100, 200).clear();
        assertThat(PeriodCalendar.of(holed).periodsPerYear()).hasValue(252);
    }

    @Test
    void laterDatesDoNotChangeTheWindow() {
        List<String> thinning = Stream.concat(
                        labels("12345", 1).stream(),
                        labels("14", 9).stream().filter(label -> !label.startsWith("2018")))
                .toList();
        assertThat(steady(thinning).window()).isEqualTo(252);
    }

    @ParameterizedTest
    @CsvSource({"71234, SUNDAY", "67123, SATURDAY", "12345, MONDAY", "1234567, MONDAY"})
    void aWeekBeginsAfterItsWeekend(String days, DayOfWeek first) {
        PeriodCalendar calendar = PeriodCalendar.of(labels(days, 1));
        assertThat(IntStream.range(7, calendar.dates().size())
                        .filter(period -> calendar.begins(CalendarUnit.WEEKLY, period))
                        .mapToObj(period -> calendar.dates().get(period).getDayOfWeek()))
                .hasSizeGreaterThan(49)
                .containsOnly(first);
    }
}
