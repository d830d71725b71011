package io.semidev.core.internal.feasible;

/**
 * Euclidean projection onto a feasible set, in a few O(m) sweeps and without allocation. Not thread-safe: it remembers
 * its multipliers, since successive points are usually close.
 *
 * <p>The projection of z is clip(z + lift · excess − shift). Relaxing the floor leaves a search for the shift that
 * meets the budget, inside a search for the lift that meets the floor. Both are monotone and piecewise linear.
 */
public final class Projection {
    /** Bisection exhausts a double's precision well within this. */
    private static final int MAX_STEPS = 200;

    /** A few units in the last place. */
    private static final double ROUNDING = 1e-15;

    /** Below this share of their size, the free assets' excesses count as equal. */
    static final double EQUAL_EXCESS = 1e-20;

    /** A nearly flat piece must not throw the lift so far that it swamps the point. */
    private static final double MAX_LIFT_GROWTH = 16;

    private final PlainShape set;
    private final double[] excess;
    private final double cap;
    private final double[] lifted;

    private double lift;
    private double shift;
    private int free;
    private int capped;
    private double surplus;
    private double budgetError;
    private double freeExcessMean;
    private double freeExcessSpread;

    public Projection(PlainShape set) {
        this.set = set;
        this.excess = set.excess();
        this.cap = set.bindingCap();
        this.lifted = new double[set.assets()];
    }

    /** Writes the nearest feasible point into {@code result}, which must be another array. */
    public void project(double[] point, double[] result) {
        searchLift(point, result);
        removeRounding(result);
    }

    /** Whether the floor held the last projection back. */
    public boolean floorBinds() {
        return lift > 0;
    }

    /** The multiplier of the floor in the last projection. */
    public double lift() {
        return lift;
    }

    private void searchLift(double[] point, double[] result) {
        double low = 0;
        double lowSurplus = Double.NaN;
        double high = Double.POSITIVE_INFINITY;
        double highSurplus = Double.NaN;
        for (int step = 0; step < MAX_STEPS; step++) {
            meetBudget(point, result);
            if (Math.abs(surplus) <= ROUNDING || (lift == 0 && surplus > 0)) {
                return;
            }
            if (surplus < 0) {
                low = lift;
                lowSurplus = surplus;
            } else {
                high = lift;
                highSurplus = surplus;
            }
            // The tangent lands exactly once on the right piece; the secant and the midpoint keep the bracket
            // shrinking.
            double next = lift - surplus / freeExcessSpread;
            if (Math.abs(next - lift) <= ROUNDING * (lift + Math.abs(shift))) {
                return;
            }
            if (high == Double.POSITIVE_INFINITY) {
                next = Math.min(next, MAX_LIFT_GROWTH * (lift + Math.abs(shift) + 1));
            } else if (!(next > low && next < high)) {
                double secant = low + (high - low) * lowSurplus / (lowSurplus - highSurplus);
                next = Double.isNaN(lowSurplus) ? 0 : step % 2 == 0 ? secant : (low + high) / 2;
            }
            if (next == lift) {
                return;
            }
            shift += (next - lift) * freeExcessMean;
            lift = next;
        }
    }

    private void meetBudget(double[] point, double[] result) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int asset = 0; asset < lifted.length; asset++) {
            double value = point[asset] + lift * excess[asset];
            lifted[asset] = value;
            least = value < least ? value : least;
            most = value > most ? value : most;
        }
        searchShift(set.cap() < 1 ? least - cap : most - 1, most);
        for (int asset = 0; asset < lifted.length; asset++) {
            double weight = lifted[asset] - shift;
            result[asset] = weight <= 0 ? 0 : weight < cap ? weight : cap;
        }
        measure(result);
    }

    private void searchShift(double lowest, double highest) {
        double low = lowest;
        double high = highest;
        if (!(shift >= low && shift < high)) {
            shift = low;
        }
        boolean tangentStep = false;
        for (int step = 0; step < MAX_STEPS; step++) {
            int freeBefore = free;
            int cappedBefore = capped;
            double overspend = spend() - 1;
            if (Math.abs(overspend) <= ROUNDING || (tangentStep && free == freeBefore && capped == cappedBefore)) {
                return;
            }
            if (overspend > 0) {
                low = shift;
            } else {
                high = shift;
            }
            double next = shift + overspend / free;
            tangentStep = next >= low && next < high;
            next = tangentStep ? next : (low + high) / 2;
            if (next == shift) {
                return;
            }
            shift = next;
        }
    }

    private double spend() {
        double sum = 0;
        int freeCount = 0;
        int cappedCount = 0;
        for (double value : lifted) {
            double weight = value - shift;
            if (weight >= cap) {
                cappedCount++;
            } else if (weight > 0) {
                freeCount++;
                sum += weight;
            }
        }
        free = freeCount;
        capped = cappedCount;
        return sum + cappedCount * set.cap();
    }

    private void measure(double[] weights) {
        double sum = 0;
        double weightedExcess = 0;
        double origin = 0;
        double offsets = 0;
        double squares = 0;
        int freeCount = 0;
        for (int asset = 0; asset < lifted.length; asset++) {
            double weight = weights[asset];
            if (weight > 0) {
                sum += weight;
                weightedExcess += weight * excess[asset];
                if (weight < cap) {
                    origin = freeCount++ == 0 ? excess[asset] : origin;
                    offsets += excess[asset] - origin;
                    squares += (excess[asset] - origin) * (excess[asset] - origin);
                }
            }
        }
        free = freeCount;
        budgetError = sum - 1;
        freeExcessMean = free == 0 ? 0 : origin + offsets / free;
        double spread = free == 0 ? 0 : squares - offsets * offsets / free;
        freeExcessSpread = spread > EQUAL_EXCESS * freeExcessMean * freeExcessMean ? spread : 0;
        // What the surplus will be once the budget's rounding error is taken from the free assets.
        surplus = weightedExcess - budgetError * freeExcessMean;
    }

    /** A distant point loses digits to cancellation; a last step on the weights themselves restores the equalities. */
    private void removeRounding(double[] weights) {
        double tilt = (floorBinds() || surplus < 0) && freeExcessSpread > 0 ? surplus / freeExcessSpread : 0;
        double level = free == 0 ? 0 : budgetError / free;
        for (int asset = 0; asset < lifted.length; asset++) {
            double weight = weights[asset];
            if (weight > 0 && weight < cap) {
                weight -= level + tilt * (excess[asset] - freeExcessMean);
                weights[asset] = Math.max(0, Math.min(weight, set.cap()));
            }
        }
    }
}
