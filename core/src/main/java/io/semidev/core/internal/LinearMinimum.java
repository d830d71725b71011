package io.semidev.core.internal;

/**
 * The minimum of costsᵀx over the feasible set, found as a concave maximum over the floor's multiplier. Every
 * multiplier gives a value that is at most the true minimum, so stopping early can only weaken a bound.
 */
public final class LinearMinimum {
    /** Each step finds a new corner, and a handful suffice; this only guards against rounding. */
    private static final int MAX_STEPS = 200;

    private final FeasibleSet set;
    private double value;
    private double multiplier;
    private Vertex belowFloor;
    private Vertex aboveFloor;

    public LinearMinimum(FeasibleSet set, double[] costs) {
        this.set = set;
        belowFloor = Vertex.cheapest(costs, set.cap());
        aboveFloor = belowFloor;
        value = belowFloor.dot(costs);
        if (belowFloor.dot(set.excess()) < 0) {
            aboveFloor = Vertex.dearest(set.excess(), set.cap());
            searchMultiplier(costs);
        }
    }

    /** Each corner is a line in the multiplier; the next trial is where the rising and the falling line meet. */
    private void searchMultiplier(double[] costs) {
        double[] excess = set.excess();
        double[] adjusted = new double[costs.length];
        double previous = -1;
        for (int step = 0; step < MAX_STEPS; step++) {
            double trial =
                    (aboveFloor.dot(costs) - belowFloor.dot(costs)) / (aboveFloor.dot(excess) - belowFloor.dot(excess));
            if (!(trial >= 0 && Double.isFinite(trial)) || trial == previous) {
                return;
            }
            previous = trial;
            for (int asset = 0; asset < costs.length; asset++) {
                adjusted[asset] = costs[asset] - trial * excess[asset];
            }
            Vertex best = Vertex.cheapest(adjusted, set.cap());
            double trialValue = best.dot(adjusted);
            if (trialValue > value) {
                value = trialValue;
                multiplier = trial;
            }
            if (trialValue >= Math.min(belowFloor.dot(adjusted), aboveFloor.dot(adjusted))) {
                return;
            }
            // Rounding can leave even the richest corner a hair under a floor that equals the best mean.
            if (best.dot(excess) < Math.min(0, aboveFloor.dot(excess))) {
                belowFloor = best;
            } else {
                aboveFloor = best;
            }
        }
    }

    public double value() {
        return value;
    }

    /** The multiplier of excessᵀx ≥ 0. */
    public double multiplier() {
        return multiplier;
    }

    /** A minimiser: one corner, or the mix of two that meets the floor exactly. */
    public double[] weights() {
        double below = belowFloor.dot(set.excess());
        double above = aboveFloor.dot(set.excess());
        double belowShare = below < 0 && above > 0 ? above / (above - below) : 0;
        double[] weights = new double[set.assets()];
        belowFloor.addTo(weights, belowShare);
        aboveFloor.addTo(weights, 1 - belowShare);
        return weights;
    }
}
