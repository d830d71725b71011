package io.semidev.portfolio.internal.study;

import io.semidev.portfolio.BacktestResult;
import io.semidev.portfolio.Strategy;
import io.semidev.portfolio.StrategyResult;
import io.semidev.portfolio.TrackRecord;
import io.semidev.portfolio.internal.backtest.BlockBootstrap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Asks whether the robust strategies beat SAA out of sample, by a {@link StudyDesign}.
 *
 * <p>Each comparison is made on each {@link Criterion}, by a two-sided paired block bootstrap. The p-values of one criterion, over
 * all data sets, windows and comparisons, are adjusted by Holm's method, which holds however much the data sets overlap. A
 * difference counts at 5%. A strategy that is ruined has no figures and takes no test, and loses to any that is not.
 */
public final class RobustnessStudy {
    public static final double LEVEL = 0.05;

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

        double of(StrategyResult track) {
            if (track.ruinedIn().isPresent()) {
                return Double.NaN;
            }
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
     * @param flatShare of the windows in which the RWPI radius made the model flat; NaN if it was not run
     */
    public record Trial(String data, int assets, int windowYears, int testPeriods, double flatShare) {}

    /**
     * One strategy against one baseline, on one criterion in one trial.
     *
     * @param baseline the strategy itself if it is compared with none
     * @param value NaN after ruin, as is {@code other}, which is the baseline's
     * @param pValue NaN if there was no test
     */
    public record Finding(
            Trial trial,
            String strategy,
            String baseline,
            Criterion criterion,
            double value,
            double other,
            double pValue,
            double adjusted) {
        public boolean isBetter() {
            if (Double.isNaN(value) || Double.isNaN(other)) {
                return !Double.isNaN(value);
            }
            return pValue < 1 && (criterion == Criterion.SHARPE ? value > other : value < other);
        }

        public boolean isSignificant() {
            return adjusted <= LEVEL;
        }
    }

    public final StudyDesign design;

    private final List<Finding> unadjusted = new ArrayList<>();

    public RobustnessStudy(StudyDesign design) {
        this.design = design;
    }

    /** Adds the results of the design's {@link StudyDesign#backtests backtests}, under the same keys. */
    public void add(String data, int windowYears, Map<Double, BacktestResult> results) {
        Map<String, StrategyResult> byLabel = new HashMap<>();
        for (StudyDesign.Contender contender : design.contenders) {
            byLabel.put(
                    contender.label(),
                    Objects.requireNonNull(results.get(contender.maxShort()))
                            .strategies()
                            .get(contender.strategy()));
        }
        BacktestResult any = results.values().iterator().next();
        StrategyResult rwpi = byLabel.get(Strategy.RWPI.label());
        Trial trial = new Trial(
                data,
                any.assetNames().size(),
                windowYears,
                any.testPeriods(),
                rwpi == null ? Double.NaN : (double) rwpi.flatWindows() / rwpi.windows());
        for (StudyDesign.Contender contender : design.contenders) {
            String label = contender.label();
            for (String baseline : contender.baselines().isEmpty() ? List.of(label) : contender.baselines()) {
                StrategyResult own = Objects.requireNonNull(byLabel.get(label));
                StrategyResult other = Objects.requireNonNull(byLabel.get(baseline));
                boolean tested = !baseline.equals(label)
                        && own.ruinedIn().isEmpty()
                        && other.ruinedIn().isEmpty();
                for (Criterion criterion : Criterion.values()) {
                    double p = tested ? criterion.pValue(own, other) : Double.NaN;
                    unadjusted.add(new Finding(
                            trial, label, baseline, criterion, criterion.of(own), criterion.of(other), p, p));
                }
            }
        }
    }

    /** By trial, strategy, baseline and criterion, with p-values adjusted for all that has been added. */
    public List<Finding> findings() {
        return unadjusted.stream().map(this::adjusted).toList();
    }

    private Finding adjusted(Finding one) {
        double[] family = unadjusted.stream()
                .filter(other -> other.criterion == one.criterion && !other.strategy.equals(other.baseline))
                .mapToDouble(Finding::pValue)
                .toArray();
        double adjusted = holm(one.pValue, family);
        return new Finding(
                one.trial, one.strategy, one.baseline, one.criterion, one.value, one.other, one.pValue, adjusted);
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
