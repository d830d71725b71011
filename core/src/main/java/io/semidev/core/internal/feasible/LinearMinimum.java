package io.semidev.core.internal.feasible;

/**
 * The minimum of costsᵀx over a plain shape, found as a concave maximum over the floor's multiplier. Every
 * multiplier gives a value that is at most the true minimum, so stopping early can only weaken a bound.
 */
public final class LinearMinimum {
    /** Each step finds a new corner, and a handful suffice; this only guards against rounding. */
    private static final int MAX_STEPS = 200;

    private static final double ROUNDING = 1e-14;

    private final PlainShape set;
    private double value;
    private double multiplier;
    private Vertex belowFloor;
    private Vertex aboveFloor;

    public LinearMinimum(PlainShape set, double[] costs) {
        this.set = set;
        belowFloor = Vertex.cheapest(costs, set.cap());
        aboveFloor = belowFloor;
        value = belowFloor.dot(costs);
        if (missesFloor(belowFloor)) {
            aboveFloor = Vertex.dearest(set.excess(), set.cap());
            searchMultiplier(costs);
        }
    }

    private Vertex cheapestAt(double trial, double[] costs, double[] adjusted) {
        double[] excess = set.excess();
        for (int asset = 0; asset < costs.length; asset++) {
            adjusted[asset] = costs[asset] - trial * excess[asset];
        }
        return Vertex.cheapest(adjusted, set.cap());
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
            Vertex best = cheapestAt(trial, costs, adjusted);
            double trialValue = best.dot(adjusted);
            double safeValue = trialValue - trial * roundingOfSurplus(best);
            if (safeValue > value) {
                value = safeValue;
                multiplier = trial;
            }
            if (trialValue >= Math.min(belowFloor.dot(adjusted), aboveFloor.dot(adjusted))) {
                return;
            }
            if (missesFloor(best)) {
                belowFloor = best;
            } else {
                aboveFloor = best;
            }
        }
    }

    private boolean missesFloor(Vertex corner) {
        return corner.dot(set.excess()) < -roundingOfSurplus(corner);
    }

    /** A large multiplier magnifies this error, which must never be allowed to raise a bound. */
    private double roundingOfSurplus(Vertex corner) {
        return ROUNDING * corner.magnitude(set.excess());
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
        double belowShare = missesFloor(belowFloor) && above > 0 ? above / (above - below) : 0;
        double[] weights = new double[set.assets()];
        belowFloor.addTo(weights, belowShare);
        aboveFloor.addTo(weights, 1 - belowShare);
        return weights;
    }
}
