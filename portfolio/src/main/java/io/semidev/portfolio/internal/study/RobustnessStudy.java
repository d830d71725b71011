package io.semidev.portfolio.internal.study;

import io.semidev.portfolio.Backtest;
import io.semidev.portfolio.BacktestResult;
import io.semidev.portfolio.Optimizer;
import io.semidev.portfolio.Strategy;
import io.semidev.portfolio.StrategyResult;
import io.semidev.portfolio.TrackRecord;
import io.semidev.portfolio.calendar.PeriodCalendar;
import io.semidev.portfolio.internal.backtest.BlockBootstrap;
import java.time.Period;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Asks whether the robust strategies beat SAA out of sample. The design has no options, so that it cannot be tuned to a result.
 *
 * <ul>
 *   <li>Every data set is used whole and as it is, with a short and a long window: 1 and 3 years of daily or weekly returns,
 *       3 and 10 years of slower ones. A window is left out only if less than half a year would remain to test on.
 *   <li>All strategies have their defaults, the paper's floor included. They trade every quarter of a year, at a cost of 0.2%.
 *   <li>Each is compared with SAA on each {@link Criterion}, by a two-sided paired block bootstrap.
 *   <li>The p-values of one criterion, over all data sets, windows and strategies, are adjusted by Holm's method, which holds
 *       however much the data sets overlap. A difference counts at 5%.
 * </ul>
 */
public final class RobustnessStudy {
    public static final List<Strategy> STRATEGIES =
            List.of(Strategy.SAA, Strategy.RWPI, Strategy.CV, Strategy.L1, Strategy.EQUAL);

    public static final double COST = 0.002;
    public static final double LEVEL = 0.05;

    private static final List<Integer> FAST_WINDOW_YEARS = List.of(1, 3);
    private static final List<Integer> SLOW_WINDOW_YEARS = List.of(3, 10);
    private static final int MONTHLY = 12;
    private static final Period HOLDING_TIME = Period.ofMonths(3);
    private static final Period SHORTEST_TEST = Period.ofMonths(6);

    /** With a hundred tests, Holm's first threshold is 0.0005. This many resamples place it to within a third. */
    private static final BlockBootstrap BOOTSTRAP = new BlockBootstrap(19_999, 1);

    /** What is compared, after costs. */
    public enum Criterion {
        /** The lower semi-deviation per period. */
        RISK,
        /** Yearly, with no riskless rate. */
        SHARPE,
        /** Yearly. */
        TURNOVER;

        double of(TrackRecord track) {
            return switch (this) {
                case RISK -> track.semiDeviation();
                case SHARPE -> track.annual().orElseThrow().sharpe();
                case TURNOVER -> track.annual().orElseThrow().turnover();
            };
        }

        double pValue(TrackRecord first, TrackRecord second) {
            return switch (this) {
                case RISK -> BOOTSTRAP.ofSemiDeviations(first.returns(), second.returns());
                case SHARPE -> BOOTSTRAP.ofSharpeRatios(first.returns(), second.returns());
                case TURNOVER -> BOOTSTRAP.ofMeans(first.trades(), second.trades());
            };
        }
    }

    /**
     * One data set with one window.
     *
     * @param flatShare of the windows in which the RWPI radius made the model flat
     */
    public record Trial(String data, int assets, int windowYears, int testPeriods, double flatShare) {}

    /** One strategy on one criterion in one trial. SAA's own p-values are NaN. */
    public record Finding(
            Trial trial,
            Strategy strategy,
            Criterion criterion,
            double value,
            double saa,
            double pValue,
            double adjusted) {
        public boolean beatsSaa() {
            return criterion == Criterion.SHARPE ? value > saa : value < saa;
        }

        public boolean isSignificant() {
            return adjusted <= LEVEL;
        }
    }

    private final List<Finding> unadjusted = new ArrayList<>();

    /** The windows, in years, for which this calendar's table is long enough. */
    public static List<Integer> windowYears(int periods, PeriodCalendar calendar) {
        int shortestTest = Math.max(2, calendar.periodsIn(SHORTEST_TEST));
        return (calendar.periodsPerYear().orElseThrow() > MONTHLY ? FAST_WINDOW_YEARS : SLOW_WINDOW_YEARS)
                .stream()
                        .filter(years -> periods - calendar.periodsIn(Period.ofYears(years)) >= shortestTest)
                        .toList();
    }

    /** The backtest of one trial. */
    public static Backtest backtest(PeriodCalendar calendar, int windowYears) {
        return Backtest.of(Optimizer.defaults())
                .withStrategies(STRATEGIES)
                .withPeriodsPerYear(calendar.periodsPerYear().orElseThrow())
                .withWindow(Period.ofYears(windowYears))
                .withRebalance(Math.max(1, calendar.periodsIn(HOLDING_TIME)))
                .withCost(COST);
    }

    /** Adds the result of a {@link #backtest}. */
    public void add(String data, int windowYears, BacktestResult result) {
        StrategyResult saa = Objects.requireNonNull(result.strategies().get(Strategy.SAA));
        StrategyResult rwpi = Objects.requireNonNull(result.strategies().get(Strategy.RWPI));
        Trial trial = new Trial(
                data,
                result.assetNames().size(),
                windowYears,
                result.testPeriods(),
                (double) rwpi.flatWindows() / rwpi.windows());
        result.strategies().forEach((strategy, own) -> {
            for (Criterion criterion : Criterion.values()) {
                double pValue = strategy == Strategy.SAA ? Double.NaN : criterion.pValue(own, saa);
                unadjusted.add(new Finding(
                        trial, strategy, criterion, criterion.of(own), criterion.of(saa), pValue, Double.NaN));
            }
        });
    }

    /** By trial, strategy and criterion, with p-values adjusted for all that has been added. */
    public List<Finding> findings() {
        return unadjusted.stream()
                .map(finding -> {
                    double[] family = unadjusted.stream()
                            .filter(other -> other.criterion == finding.criterion && other.strategy != Strategy.SAA)
                            .mapToDouble(Finding::pValue)
                            .toArray();
                    return new Finding(
                            finding.trial,
                            finding.strategy,
                            finding.criterion,
                            finding.value,
                            finding.saa,
                            finding.pValue,
                            holm(finding.pValue, family));
                })
                .toList();
    }

    /** The least level at which Holm's method rejects this member of a family of p-values. */
    static double holm(double pValue, double[] family) {
        double[] ascending = Arrays.stream(family).sorted().toArray();
        double adjusted = pValue;
        for (int rank = 0; rank < ascending.length && ascending[rank] <= pValue; rank++) {
            adjusted = Math.max(adjusted, (ascending.length - rank) * ascending[rank]);
        }
        return Math.min(1, adjusted);
    }
}
