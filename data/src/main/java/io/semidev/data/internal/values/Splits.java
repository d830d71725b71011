package io.semidev.data.internal.values;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.data.internal.dates.Grid;
import io.semidev.data.internal.source.ReadCode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;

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

    /** Among prices, chance explains neither a fall to a tenth nor a jump of so many deviations. In five years of 2,196 NASDAQ stocks, 34 is the most. */
    private static final double DEEPEST_FALL = 10;

    private static final double BEYOND_CHANCE = 40;

    private static final int NEARBY_PERIODS = 60;
    private static final int FEWEST_PERIODS = 8;
    private static final int LISTED = 5;

    private Splits() {}

    static void warn(Grid grid, boolean fromPrices, Set<String> leaving) {
        List<Diagnostic> splits = new ArrayList<>();
        int others = 0;
        List<Diagnostic> plain = new ArrayList<>();
        for (int asset = 0; asset < grid.assets(); asset++) {
            double[] column = grid.column(asset);
            for (int at : grid.outside(asset, SMALLEST_LOSS, SMALLEST_GAIN)) {
                double value = column[at];
                boolean delisting = leaving.contains(grid.name(asset))
                        && Arrays.stream(column, at + 1, column.length).allMatch(Double::isNaN);
                if (!delisting && isSplit(column, at, fromPrices)) {
                    double ratio = nearestRatio(size(value));
                    double fewer = ratio == RATIOS[0] ? 2 : 1;
                    double now = value < 0 ? fewer * ratio : fewer;
                    double formerly = value < 0 ? fewer : fewer * ratio;
                    splits.add(ReadCode.SPLIT.of(
                            grid.name(asset), 100 * value, grid.timeline().label(at), now, formerly));
                    boolean beyondChance = (value < 0 && ratio >= DEEPEST_FALL)
                            || size(value) >= BEYOND_CHANCE * deviation(column, at);
                    if (ratio >= UNIT || (fromPrices && beyondChance)) {
                        plain.add(splits.get(splits.size() - 1));
                    }
                } else {
                    others++;
                }
            }
        }
        List<Diagnostic> doubted = splits.size() > Math.min(CHANCE, others / MANY_JUMPS) * others ? splits : plain;
        if (!doubted.isEmpty()) {
            int listed = Math.min(doubted.size(), LISTED);
            grid.source().warn(ReadCode.POSSIBLE_SPLIT, doubted.subList(0, listed), doubted.size() - listed);
        }
    }

    /** Infinite if there are too few moves to tell. */
    private static double deviation(double[] column, int at) {
        double[] nearby = sizes(column, at - NEARBY_PERIODS, at + NEARBY_PERIODS);
        return nearby.length < FEWEST_PERIODS
                ? Double.POSITIVE_INFINITY
                : MEDIAN_TO_DEVIATION * Profile.median(nearby, nearby.length);
    }

    private static boolean isJump(double value) {
        return value < SMALLEST_LOSS || value > SMALLEST_GAIN;
    }

    private static boolean isSplit(double[] column, int at, boolean fromPrices) {
        double size = size(column[at]);
        if (!(miss(size) <= (nearestRatio(size) == RATIOS[0] ? EXACT : WIDEST_MISS))) {
            return false;
        }
        boolean mayBeExact = fromPrices && miss(size) <= EXACT;
        if (!mayBeExact && !standsAlone(column, size, WIDEST_MISS)) {
            return false;
        }
        double deviation = deviation(column, at);
        if (size < (fromPrices ? FAR : FAR_AMONG_RETURNS) * deviation) {
            return false;
        }
        double[] after = sizes(column, at + 1, at + AFTERMATH);
        if (Arrays.stream(after).sum() > WILD * deviation * AFTERMATH) {
            return false;
        }
        double tolerance = Math.min(WIDEST_MISS, Math.max(NARROWEST_MISS, NEAR * deviation));
        boolean alone = standsAlone(column, size, tolerance);
        boolean exact = miss(size) <= EXACT && size >= VERY_FAR * deviation;
        return nearestRatio(size) == RATIOS[0]
                ? alone && exact
                : (alone && miss(size) <= tolerance) || (exact && fromPrices);
    }

    /** Other splits of the same asset are no moves. */
    private static boolean standsAlone(double[] column, double size, double tolerance) {
        double high = Math.exp(size / ALONE);
        return DoubleStream.of(column)
                .filter(value -> value >= -1 && (value < 1 / high - 1 || value > high - 1))
                .allMatch(value -> isJump(value) && miss(size(value)) <= tolerance);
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
    private static double[] sizes(double[] column, int from, int to) {
        return Arrays.stream(column, Math.max(0, from), Math.min(column.length, to + 1))
                .map(Splits::size)
                .filter(size -> size > 0)
                .toArray();
    }
}
