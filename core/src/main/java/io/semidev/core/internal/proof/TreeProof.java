package io.semidev.core.internal.proof;

import io.semidev.core.Problem;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.DoubleAccumulator;

/**
 * A lower bound on a discrete problem, from a tree of regions. It makes the regions itself, so its leaves cover every portfolio, and
 * it works out each bound from the data. A leaf that a search forgets keeps the bound of its parent. Threads may work on different
 * regions at once.
 */
public final class TreeProof {
    private final Pieces pieces;
    private final Lagrangian lagrangian;
    private final Headcount headcount;
    private final boolean lacksRoom;
    private final Region root = new Region(null, 0, -1);

    /** Closed leaves are forgotten but for the least of their bounds, which keeps the memory bounded. */
    private final Set<Region> open = ConcurrentHashMap.newKeySet();

    private final DoubleAccumulator leastClosed = new DoubleAccumulator(Math::min, Double.POSITIVE_INFINITY);
    private final DoubleAccumulator slack = new DoubleAccumulator(Math::max, 0);

    public TreeProof(Problem problem) {
        pieces = new Pieces(problem);
        lagrangian = new Lagrangian(problem, pieces);
        headcount = new Headcount(problem, pieces);
        lacksRoom = Capacity.isTooLow(problem, pieces);
        open.add(root);
    }

    public Region root() {
        return root;
    }

    /** Replaces a leaf by two: first the part with the asset in these cells, and then the rest. */
    public List<Region> split(Region region, int asset, int mask) {
        List<Region> parts = List.of(new Region(region, asset, mask), new Region(region, asset, ~mask));
        open.addAll(parts);
        open.remove(region);
        return parts;
    }

    /** Whether counting alone shows the region to have no portfolio. Its bound is then infinite. */
    public boolean isEmpty(Region region) {
        byte[] masks = pieces.within(region);
        if (masks == null || lacksRoom || headcount.isTooHigh(masks)) {
            region.bound = Double.POSITIVE_INFINITY;
        }
        return region.bound == Double.POSITIVE_INFINITY;
    }

    /** Raises the region's bound to what these duals show, if that is more. */
    public void raise(Region region, RegionDuals proof) {
        byte[] masks = pieces.within(region);
        if (masks == null) {
            region.bound = Double.POSITIVE_INFINITY;
            return;
        }
        Lagrangian.Value least = lagrangian.least(masks, proof);
        double shown = !proof.showsConflict() ? least.value() : least.isPositive() ? Double.POSITIVE_INFINITY : 0;
        if (shown > region.bound) {
            region.bound = shown;
            slack.accumulate(proof.showsConflict() ? 0 : least.slack());
        }
    }

    /** Leaves the region with the bound that it has. */
    public void close(Region region) {
        leastClosed.accumulate(region.bound);
        open.remove(region);
    }

    /** The least bound of any leaf; infinite if all are empty. */
    public double lowerBound() {
        double least = leastClosed.get();
        for (Region region : open) {
            least = Math.min(least, region.bound);
        }
        return least;
    }

    /** How far below that a portfolio can come by using up the tolerance of the restrictions. */
    public double slack() {
        return slack.get();
    }
}
