package io.semidev.discrete.internal;

import io.semidev.core.internal.cells.Cells;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * One weight that keeps a relaxation's answer from being a portfolio, and the two ways to mend that.
 *
 * @param near the ruling that moves the weight least
 * @param nearMove by how much; zero if it only counts the asset as held or traded
 * @param farMove by how much the opposite ruling moves it
 */
record Fault(Ruling near, double nearMove, double farMove) {
    /** The faults of the first kind that has any: too many positions, too many trades, or weights between their cells. */
    static List<Fault> allIn(Domain domain, double[] weights) {
        Cells cells = domain.cells;
        List<Fault> faults = beyondCount(domain, weights, cells::zero, asset -> 0, domain.spareAssets);
        faults = faults.isEmpty()
                ? beyondCount(domain, weights, cells::untraded, cells::holding, domain.spareTrades)
                : faults;
        return faults.isEmpty() ? betweenCells(domain, weights) : faults;
    }

    private static List<Fault> beyondCount(
            Domain domain, double[] weights, IntUnaryOperator uncounted, IntToDoubleFunction rest, int spare) {
        List<Fault> faults = new ArrayList<>();
        for (int asset = 0; spare < weights.length && asset < weights.length; asset++) {
            double move = Math.abs(weights[asset] - rest.applyAsDouble(asset));
            if (move > 0 && domain.allows(asset, uncounted.applyAsInt(asset))) {
                faults.add(new Fault(new Ruling(asset, ~uncounted.applyAsInt(asset)), 0, move));
            }
        }
        return faults.size() > spare ? faults : List.of();
    }

    private static List<Fault> betweenCells(Domain domain, double[] weights) {
        Cells cells = domain.cells;
        List<Fault> faults = new ArrayList<>();
        for (int asset = 0; asset < weights.length; asset++) {
            double weight = weights[asset];
            if (weight == 0 && domain.allows(asset, cells.zero(asset))) {
                continue;
            }
            int nearest = cells.nearest(asset, domain.mask(asset), weight);
            double move = cells.distance(asset, nearest, weight);
            int side = cells.low(asset, nearest) > weight ? -(1 << nearest) : (2 << nearest) - 1;
            if (move > 0 && domain.allows(asset, ~side)) {
                int across = cells.nearest(asset, domain.mask(asset) & ~side, weight);
                faults.add(new Fault(new Ruling(asset, side), move, cells.distance(asset, across, weight)));
            }
        }
        return faults;
    }

    boolean isOfCount() {
        return nearMove == 0;
    }
}
