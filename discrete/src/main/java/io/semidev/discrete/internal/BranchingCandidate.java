package io.semidev.discrete.internal;

import io.semidev.core.internal.cells.Cells;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;

/**
 * One weight that keeps a relaxation's answer from being a portfolio, and the two ways to mend that.
 *
 * @param near the bound change that moves the weight least
 * @param nearMove by how much; zero if it only counts the asset as held or traded
 * @param farMove by how much the opposite bound change moves it
 */
record BranchingCandidate(BoundChange near, double nearMove, double farMove) {
    /** The faults of the first kind that has any: too many positions, too many trades, or weights between their cells. */
    static List<BranchingCandidate> allIn(Domain domain, double[] weights) {
        Cells cells = domain.cells;
        List<BranchingCandidate> candidates = beyondCount(domain, weights, cells::zero, asset -> 0, domain.spareAssets);
        candidates = candidates.isEmpty()
                ? beyondCount(domain, weights, cells::untraded, cells::holding, domain.spareTrades)
                : candidates;
        return candidates.isEmpty() ? betweenCells(domain, weights) : candidates;
    }

    private static List<BranchingCandidate> beyondCount(
            Domain domain, double[] weights, IntUnaryOperator uncounted, IntToDoubleFunction rest, int spare) {
        List<BranchingCandidate> candidates = new ArrayList<>();
        for (int asset = 0; spare < weights.length && asset < weights.length; asset++) {
            double move = Math.abs(weights[asset] - rest.applyAsDouble(asset));
            if (move > 0 && domain.allows(asset, uncounted.applyAsInt(asset)) && !domain.cells.isCash(asset)) {
                candidates.add(new BranchingCandidate(new BoundChange(asset, ~uncounted.applyAsInt(asset)), 0, move));
            }
        }
        return candidates.size() > spare ? candidates : List.of();
    }

    private static List<BranchingCandidate> betweenCells(Domain domain, double[] weights) {
        Cells cells = domain.cells;
        List<BranchingCandidate> candidates = new ArrayList<>();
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
                candidates.add(new BranchingCandidate(
                        new BoundChange(asset, side), move, cells.distance(asset, across, weight)));
            }
        }
        return candidates;
    }

    boolean isOfCount() {
        return nearMove == 0;
    }
}
