package io.semidev.data.internal.values;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.data.internal.dates.Grid;
import io.semidev.data.internal.source.ReadCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Warns of jumps that are near a simple ratio and far outside an asset's usual moves, as those of unadjusted splits are. Sizes
 * are logarithms, and a deviation is the standard deviation of the moves around the jump.
 */
final class Splits {
    /** New shares for an old one. Each may also be reversed, except the first, which is a common takeover premium. */
    private static final double[] RATIOS = {1.5, 2, 3, 4, 5, 6, 7, 8, 10, 12, 15, 20, 25, 30, 40, 50, 100, 1000};

    /** From pounds to pence. No market moves so far by chance. */
    private static final double UNIT = 100;

    /** The returns between these are near no ratio. */
    private static final double SMALLEST_LOSS = -0.31;

    private static final double SMALLEST_GAIN = 0.7;

    private static final double MEDIAN_TO_DEVIATION = 1.48;

    /** In deviations. Tables of returns are mostly adjusted, and hold portfolios, so they need the most. */
    private static final double FAR = 8;

    private static final double VERY_FAR = 15;
    private static final double FAR_AMONG_RETURNS = 25;

    /** A jump stands alone if it is this many times the asset's largest other move. */
    private static final double ALONE = 3;

    /** How far the period's own move may take a jump that stands alone from its ratio: in deviations, at least and at most. */
    private static final double NEAR = 3;

    private static final double NARROWEST_MISS = 0.05;
    private static final double WIDEST_MISS = 0.15;

    /** The miss allowed where real crashes are as likely: in an asset that has had others, and at a fall of a third. */
    private static final double EXACT = 0.02;

    /** A crash is followed by this many wild periods, of this many deviations on average. A split changes nothing. */
    private static final int AFTERMATH = 5;

    private static final double WILD = 2.5;

    /** Among wild stocks, some jumps look like splits by chance: for each of n that plainly are none, n in 40 more, up to a half. */
    private static final double MANY_JUMPS = 40;

    private static final double CHANCE = 0.5;

    private static final int NEARBY_PERIODS = 60;
    private static final int FEWEST_PERIODS = 8;
    private static final int LISTED = 5;

    private Splits() {}

    static void warn(Grid grid, int[] periods, int[] assets, boolean fromPrices, BitSet leaving) {
        List<Diagnostic> splits = new ArrayList<>();
        int others = 0;
        boolean unitChanges = false;
        for (int asset : assets) {
            double[] column = grid.column(asset);
            for (int at = nextJump(column, periods, 0); at < periods.length; at = nextJump(column, periods, at + 1)) {
                double value = column[periods[at]];
                boolean delisting = leaving.get(asset)
                        && Arrays.stream(column, periods[at] + 1, column.length).allMatch(Double::isNaN);
                if (!delisting && isSplit(column, periods, at, fromPrices)) {
                    double ratio = nearestRatio(size(value));
                    unitChanges |= ratio >= UNIT;
                    double fewer = ratio == RATIOS[0] ? 2 : 1;
                    double now = value < 0 ? fewer * ratio : fewer;
                    double formerly = value < 0 ? fewer : fewer * ratio;
                    splits.add(ReadCode.SPLIT.of(
                            grid.name(asset), 100 * value, grid.timeline().label(periods[at]), now, formerly));
                } else {
                    others++;
                }
            }
        }
        if (unitChanges || splits.size() > Math.min(CHANCE, others / MANY_JUMPS) * others) {
            int listed = Math.min(splits.size(), LISTED);
            grid.source().warn(ReadCode.POSSIBLE_SPLIT, splits.subList(0, listed), splits.size() - listed);
        }
    }

    private static int nextJump(double[] column, int[] periods, int from) {
        int at = from - 1;
        do {
            at = Scan.nextOutside(column, periods, at + 1, SMALLEST_LOSS, SMALLEST_GAIN);
        } while (at < periods.length && Double.isNaN(column[periods[at]]));
        return at;
    }

    private static boolean isJump(double value) {
        return value < SMALLEST_LOSS || value > SMALLEST_GAIN;
    }

    private static boolean isSplit(double[] column, int[] periods, int at, boolean fromPrices) {
        double size = size(column[periods[at]]);
        if (!(miss(size) <= (nearestRatio(size) == RATIOS[0] ? EXACT : WIDEST_MISS))) {
            return false;
        }
        boolean mayBeExact = fromPrices && miss(size) <= EXACT;
        if (!mayBeExact && !standsAlone(column, periods, size, WIDEST_MISS)) {
            return false;
        }
        double[] nearby = sizes(column, periods, at - NEARBY_PERIODS, at + NEARBY_PERIODS);
        double deviation = MEDIAN_TO_DEVIATION * Profile.median(nearby, nearby.length);
        if (nearby.length < FEWEST_PERIODS || size < (fromPrices ? FAR : FAR_AMONG_RETURNS) * deviation) {
            return false;
        }
        double[] after = sizes(column, periods, at + 1, at + AFTERMATH);
        if (Arrays.stream(after).sum() > WILD * deviation * AFTERMATH) {
            return false;
        }
        double tolerance = Math.min(WIDEST_MISS, Math.max(NARROWEST_MISS, NEAR * deviation));
        boolean alone = standsAlone(column, periods, size, tolerance);
        boolean exact = miss(size) <= EXACT && size >= VERY_FAR * deviation;
        return nearestRatio(size) == RATIOS[0]
                ? alone && exact
                : (alone && miss(size) <= tolerance) || (exact && fromPrices);
    }

    /** Other splits of the same asset are no moves. */
    private static boolean standsAlone(double[] column, int[] periods, double size, double tolerance) {
        double high = Math.exp(size / ALONE);
        for (int at = 0; (at = Scan.nextOutside(column, periods, at, 1 / high - 1, high - 1)) < periods.length; at++) {
            double value = column[periods[at]];
            if (value >= -1 && !(isJump(value) && miss(size(value)) <= tolerance)) {
                return false;
            }
        }
        return true;
    }

    private static double size(double value) {
        return Math.abs(Math.log(1 + value));
    }

    private static double miss(double size) {
        return Math.abs(size - Math.log(nearestRatio(size)));
    }

    private static double nearestRatio(double size) {
        // On a logarithmic scale, two ratios are equally far from their geometric mean.
        double squared = Math.exp(2 * size);
        int nearest = 0;
        while (nearest + 1 < RATIOS.length && squared > RATIOS[nearest] * RATIOS[nearest + 1]) {
            nearest++;
        }
        return RATIOS[nearest];
    }

    /** Of the moves between two positions, both included. A price that stood still says nothing of them. */
    private static double[] sizes(double[] column, int[] periods, int from, int to) {
        double[] sizes = new double[to - from + 1];
        int count = 0;
        for (int at = Math.max(0, from); at <= Math.min(periods.length - 1, to); at++) {
            sizes[count] = size(column[periods[at]]);
            count += sizes[count] > 0 ? 1 : 0;
        }
        return Arrays.copyOf(sizes, count);
    }
}
