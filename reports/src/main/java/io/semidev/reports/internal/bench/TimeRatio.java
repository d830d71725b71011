package io.semidev.reports.internal.bench;

import io.semidev.reports.results.Row;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A row's later time over its earlier one, with an interval. The round is the unit, since the samples of one JVM share
 * its compiled code, its memory layout and its moment. The interval is Yuen's for trimmed means, on logarithms, so
 * that one disturbed round neither raises an alarm nor hides a slowdown.
 *
 * @param notable the ratio beyond which a change counts
 */
record TimeRatio(double estimate, double low, double high, double notable) {
    /** The chance that any row's interval lies wholly above its true ratio. */
    private static final double ERROR_RATE = 0.05;

    /** Totals are a second look at the same rows, and must add little to that chance. */
    private static final double TOTALS_ERROR_RATE = 0.01;

    /** The share of the rounds that is set aside at either end. */
    private static final double TRIMMED = 0.2;

    /** Each pair has been trimmed within itself, and too few would be left to give a narrow interval. */
    private static final int FEWEST_PAIRS_TO_TRIM = 7;

    /** Noise alone does not part two JVMs this far, so no interval is wider. */
    private static final double WIDEST = 2;

    /** The same for solves of several seconds, which are sampled once and average the noise themselves. */
    private static final double WIDEST_FOR_LONG_SOLVES = 1.4;

    /** For finished rows, of which {@code rows} pairs are compared at once. */
    static TimeRatio of(Row before, Row after, int rows, double notable) {
        Trimmed earlier = Trimmed.of(before.rounds().stream().mapToDouble(Double::doubleValue), TRIMMED);
        Trimmed later = Trimmed.of(after.rounds().stream().mapToDouble(Double::doubleValue), TRIMMED);
        boolean longSolves = before.samples().size() == 1 && after.samples().size() == 1;
        double margin = longSolves ? WIDEST_FOR_LONG_SOLVES : WIDEST;
        if (earlier.kept > 1 && later.kept > 1) {
            margin = Math.min(margin, Math.exp(halfWidth(earlier, later, ERROR_RATE / rows)));
        }
        double estimate = Math.exp(later.mean - earlier.mean);
        double best = fastest(after) / fastest(before);
        // A busy neighbour can slow most rounds of a run, but seldom every sample; slower code slows the fastest too.
        boolean slowSpell = estimate > notable && estimate < WIDEST && best <= notable;
        boolean earlierSlowSpell = estimate < 1 / notable && estimate > 1 / WIDEST && best >= 1 / notable;
        return new TimeRatio(
                estimate,
                slowSpell ? Math.min(1, estimate / margin) : estimate / margin,
                earlierSlowSpell ? Math.max(1, estimate * margin) : estimate * margin,
                notable);
    }

    /** For rows whose rounds were timed in pairs. The machine's pace cancels within a pair, so only the ratios count. */
    static TimeRatio paired(Row before, Row after, int rows, double notable) {
        return paired(before.rounds(), after.rounds(), ERROR_RATE / rows, notable);
    }

    /** The same for the pairs' total times, with the turns that were set aside. They are the samples of such a row. */
    static TimeRatio pairedTotals(Row before, Row after, int rows, double notable) {
        return paired(before.samples(), after.samples(), TOTALS_ERROR_RATE / rows, notable);
    }

    private static TimeRatio paired(List<Double> before, List<Double> after, double errorRate, double notable) {
        int pairs = before.size();
        Trimmed ratios = Trimmed.of(
                IntStream.range(0, pairs).mapToDouble(pair -> after.get(pair) / before.get(pair)),
                pairs < FEWEST_PAIRS_TO_TRIM ? 0 : TRIMMED);
        double margin = ratios.kept < 2
                ? WIDEST
                : Math.min(WIDEST, Math.exp(halfWidth(ratios.variance, ratios.kept - 1, errorRate)));
        double estimate = Math.exp(ratios.mean);
        return new TimeRatio(estimate, estimate / margin, estimate * margin, notable);
    }

    /** Whether a finished row beats its rival beyond the noise, in one of {@code contests} such claims. */
    static boolean isAhead(Row row, Row rival, int contests) {
        // Either could have come first.
        return of(lessCopying(row), lessCopying(rival), 2 * contests, 1 + Comparison.DEFAULT_THRESHOLD)
                .isSlower();
    }

    private static Row lessCopying(Row row) {
        double kept = row.finishedSeconds().getAsDouble() / Objects.requireNonNull(row.seconds());
        return row.with(copy -> {
            copy.roundSeconds = row.netRounds();
            copy.samples = row.samples().stream().map(time -> kept * time).toList();
        });
    }

    private static double fastest(Row row) {
        return Collections.min(row.samples().isEmpty() ? row.rounds() : row.samples());
    }

    private static double halfWidth(Trimmed earlier, Trimmed later, double errorRate) {
        double variance = earlier.variance + later.variance;
        if (!(variance > 0)) {
            return 0;
        }
        double freedom = 1
                / (Math.pow(earlier.variance / variance, 2) / (earlier.kept - 1)
                        + Math.pow(later.variance / variance, 2) / (later.kept - 1));
        return halfWidth(variance, freedom, errorRate);
    }

    private static double halfWidth(double variance, double freedom, double errorRate) {
        return Math.sqrt(variance) * new TDistribution(null, freedom).inverseCumulativeProbability(1 - errorRate);
    }

    boolean isSlower() {
        return estimate > notable && low > 1;
    }

    boolean isFaster() {
        return estimate < 1 / notable && high < 1;
    }

    /** Whether a notable slowdown is neither shown nor ruled out. */
    boolean isOpen() {
        return low <= notable && high > notable;
    }

    /** Whether it is estimated as a notable slowdown, which the interval does not confirm. */
    boolean isUnsettled() {
        return estimate > notable && !isSlower();
    }

    /** Whether these totals are worse news than the ratio of the {@code typical} turns. Being noisier is no news. */
    boolean overrules(TimeRatio typical) {
        if (typical.isSlower()) {
            return isSlower() && estimate > notable * typical.estimate;
        }
        return estimate > Math.max(notable, typical.estimate) || (typical.isFaster() && estimate > 1 / notable);
    }

    /** Whether it is open, and nearer to a notable slowdown than to none. */
    boolean isSuspect() {
        return isOpen() && estimate > Math.sqrt(notable);
    }

    /** The trimmed mean of the logarithms, and that mean's variance. */
    private record Trimmed(double mean, double variance, int kept) {
        static Trimmed of(DoubleStream values, double share) {
            double[] logs = values.map(Math::log).sorted().toArray();
            int cut = (int) (share * logs.length);
            int kept = logs.length - 2 * cut;
            Arrays.fill(logs, 0, cut, logs[cut]);
            Arrays.fill(logs, cut + kept, logs.length, logs[cut + kept - 1]);
            double squares = (logs.length - 1) * StatUtils.variance(logs);
            return new Trimmed(StatUtils.mean(logs, cut, kept), squares / (kept * (kept - 1.0)), kept);
        }
    }
}
