package io.semidev.core.internal.cells;

import io.semidev.core.DiscreteLimits;
import io.semidev.core.LinearLimit;
import io.semidev.core.Problem;
import io.semidev.core.internal.feasible.FeasibleSet;
import java.util.List;

/**
 * The intervals in which each weight of a discrete problem can lie. Zero and the holding cut its range into five cells, numbered
 * from below: three stretches, which the least sizes shorten, and the two points between them. All weights in one cell count alike
 * as a position and as a trade. Cash has one cell, which counts as neither and spans its whole range. A set of an asset's cells is a mask of bits. Immutable.
 */
public final class Cells {
    public static final int COUNT = 5;

    /** Sizes may be missed by this much, so that 7% plus a least trade of 3% still fits under a cap of 10%. */
    private static final double SIZE_ROUNDING = FeasibleSet.TOLERANCE / 4;

    /** A bound that a limit implies is widened by this much, so that it never decides what the limit leaves open. */
    private static final double IMPLIED_MARGIN = 1e-11;

    public final Problem problem;

    /** By asset: its holding if trades are counted or sized, and otherwise zero. */
    private final double[] holdings;

    private final double[] lows;
    private final double[] highs;
    private final byte[] possible;

    private Cells(Problem problem, boolean tightened) {
        this.problem = problem;

        holdings = new double[problem.sample().assets()];
        double[] least = new double[holdings.length];
        double[] most = new double[holdings.length];
        for (int asset = 0; asset < holdings.length; asset++) {
            holdings[asset] = problem.discreteLimits().restrainsTrades() && !isCash(asset)
                    ? problem.constraints().holding(asset)
                    : 0;
            least[asset] = problem.constraints().lowerBound(asset);
            most[asset] = problem.upperBound(asset);
        }
        for (LinearLimit limit : tightened ? problem.constraints().limits() : List.<LinearLimit>of()) {
            tighten(limit, 1, limit.most(), least, most);
            tighten(limit, -1, -limit.least(), least, most);
        }
        lows = new double[COUNT * holdings.length];
        highs = new double[lows.length];
        possible = new byte[holdings.length];
        for (int asset = 0; asset < holdings.length; asset++) {
            layOut(asset, least[asset], most[asset]);
        }
    }

    /** Within the caps that single limits imply, which make the counts bite sooner. */
    public static Cells of(Problem problem) {
        return new Cells(problem, true);
    }

    /** The continuous problem that keeps each weight in the cell nearest to it. */
    public static Problem pinned(Problem problem, double[] weights) {
        Cells cells = new Cells(problem, false);
        double[] least = new double[weights.length];
        double[] most = new double[weights.length];
        for (int asset = 0; asset < weights.length; asset++) {
            int cell = cells.nearest(asset, cells.possible(asset), weights[asset]);
            least[asset] = cell < 0 ? Double.POSITIVE_INFINITY : cells.low(asset, cell);
            most[asset] = cell < 0 ? 0 : cells.high(asset, cell);
        }
        return problem.continuous().withConstraints(problem.constraints().withBounds(least, most));
    }

    /** No asset can take more than the others leave of an upper end when they take least. */
    private static void tighten(LinearLimit limit, int sign, double end, double[] least, double[] most) {
        double room = end;
        for (int term = 0; term < limit.terms(); term++) {
            double coefficient = sign * limit.coefficient(term);
            room -= coefficient * (coefficient > 0 ? least : most)[limit.asset(term)];
        }
        for (int term = 0; term < limit.terms(); term++) {
            double coefficient = sign * limit.coefficient(term);
            int asset = limit.asset(term);
            if (coefficient > 0 && room >= 0) {
                most[asset] = Math.min(most[asset], least[asset] + room / coefficient + IMPLIED_MARGIN);
            }
        }
    }

    public boolean isCash(int asset) {
        return asset == problem.constraints().cash();
    }

    private void layOut(int asset, double least, double most) {
        if (isCash(asset)) {
            lows[COUNT * asset + 1] = least;
            highs[COUNT * asset + 1] = most;
            possible[asset] = (byte) (least <= most ? zero(asset) : 0);
            return;
        }
        DiscreteLimits limits = problem.discreteLimits();
        double held = holdings[asset];
        double[] cuts = {Double.NEGATIVE_INFINITY, Math.min(0, held), Math.max(0, held), Double.POSITIVE_INFINITY};
        for (int cell = 0; cell < COUNT; cell++) {
            double from = cuts[(cell + 1) / 2];
            double to = cuts[cell / 2 + 1];
            double low = Math.max(from, least);
            double high = Math.min(to, most);
            boolean exists;
            if (cell % 2 == 1) {
                exists = low <= high
                        && (from == 0
                                ? 1 << cell == zero(asset)
                                : Math.abs(from) >= limits.minWeight() - SIZE_ROUNDING);
            } else {
                double sizedLow = Math.max(
                        low,
                        Math.max(from >= 0 ? limits.minWeight() : low, from >= held ? held + limits.minTrade() : low));
                double sizedHigh = Math.min(
                        high,
                        Math.min(to <= 0 ? -limits.minWeight() : high, to <= held ? held - limits.minTrade() : high));
                exists = from < to && from < most && least < to && low <= high && sizedLow <= sizedHigh + SIZE_ROUNDING;
                low = Math.min(sizedLow, high);
                high = Math.max(sizedHigh, low);
            }
            lows[COUNT * asset + cell] = low;
            highs[COUNT * asset + cell] = high;
            possible[asset] = (byte) (possible[asset] | (exists ? 1 << cell : 0));
        }
    }

    public int assets() {
        return possible.length;
    }

    /** The most positions that a portfolio can have, by their count or by their least size. */
    public int mostAssets() {
        DiscreteLimits limits = problem.discreteLimits();
        double gross = 1 + 2 * problem.constraints().maxShort();
        return (int) Math.min(limits.maxAssets(), gross * (1 + 1e-9) / limits.minWeight());
    }

    /** The cells that the bounds and the least sizes leave. */
    public int possible(int asset) {
        return possible[asset];
    }

    /** The mask of the cell in which the asset is not held. */
    public int zero(int asset) {
        return holdings[asset] < 0 ? 1 << 3 : 1 << 1;
    }

    /** The mask of the cell in which it is not traded. */
    public int untraded(int asset) {
        return holdings[asset] > 0 ? 1 << 3 : 1 << 1;
    }

    public double holding(int asset) {
        return holdings[asset];
    }

    public double low(int asset, int cell) {
        return lows[COUNT * asset + cell];
    }

    public double high(int asset, int cell) {
        return highs[COUNT * asset + cell];
    }

    /** How far the weight lies outside the cell; zero within rounding of a stretch. */
    public double distance(int asset, int cell, double weight) {
        double distance = Math.max(low(asset, cell) - weight, weight - high(asset, cell));
        return distance > (cell % 2 == 1 ? 0 : SIZE_ROUNDING) ? distance : 0;
    }

    /** The nearest of some cells, where a point wins a tie with a stretch; −1 if there is none. */
    public int nearest(int asset, int mask, double weight) {
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int cell = 0; cell < COUNT; cell++) {
            double distance = (mask >> cell & 1) == 1 ? distance(asset, cell, weight) : Double.NaN;
            if (distance < least || (distance == least && cell % 2 == 1)) {
                nearest = cell;
                least = distance;
            }
        }
        return nearest;
    }
}
