package io.semidev.reports.internal.portfolio;

import io.semidev.reports.internal.render.Numbers;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A finished backtest. All figures are fractions per period.
 *
 * @param periods the labels of the test periods
 */
public record BacktestRecord(
        String source,
        int window,
        List<String> periods,
        List<String> assets,
        List<Track> tracks,
        List<String> warnings) {

    /**
     * One strategy. Its lists have one entry per test period.
     *
     * @param pValues of the difference in Sharpe ratio, by the name of the strategy compared with
     * @param counts exceptional events, by their name in JSON
     */
    public record Track(
            String strategy,
            Criteria criteria,
            Map<String, Double> pValues,
            Map<String, Integer> counts,
            List<Double> returns,
            List<Double> wealth,
            List<Double> drawdowns,
            List<Double> radii,
            List<double[]> weights) {}

    /** The paper's five criteria, and two more. */
    public record Criteria(
            double mean,
            double variance,
            double sharpe,
            double turnover,
            double cvar,
            double maxDrawdown,
            double finalWealth) {

        static final List<String> NAMES =
                List.of("mean", "variance", "sharpe", "turnover", "cvar", "maxDrawdown", "finalWealth");

        List<Double> values() {
            return List.of(mean, variance, sharpe, turnover, cvar, maxDrawdown, finalWealth);
        }

        /** The first five in the paper's units: percent, and percent squared for the variance. */
        List<String> asInThePaper() {
            return Stream.of(100 * mean, 1e4 * variance, sharpe, turnover, 100 * cvar)
                    .map(value -> Numbers.fixed(value, 4))
                    .toList();
        }
    }
}
