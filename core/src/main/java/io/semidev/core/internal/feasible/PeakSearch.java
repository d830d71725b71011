package io.semidev.core.internal.feasible;

import io.semidev.core.internal.Deadline;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Prices the rows of a polytope that has many links. With the peak held at one value the links are mere bounds, which leaves an LP in the few limit
 * rows. Its optimum is convex in that value, so bisection finds the best peak, and a mix of the prices on its two sides makes the peak's reduced cost
 * zero. One LP with all the links would take a pivot, and a row of a dense inverse, for each asset at the peak.
 */
final class PeakSearch {
    /** With fewer links that one LP is quicker. */
    private static final int MANY_LINKS = 200;

    private static final double PRECISION = 1e-12;

    /**
     * The prices of all rows at one value of the peak, or if no point has that peak the multipliers that show it.
     *
     * @param slope the peak's reduced cost under them
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Cut(double[] prices, double slope, boolean isFeasible) {}

    private final Polytope polytope;
    private final double[] costs;
    private final SparseRows limits;

    /** By variable: its link, or {@link Polytope#NONE}, and the room of the variables that fill before it on its side of zero. */
    private final int[] links;

    private final double[] filledBefore;
    private int peak;

    /** The link whose lower bounds need the highest peak, and that peak. */
    private int firmestLink;

    private double leastPeak;

    static boolean suits(Polytope polytope) {
        return polytope.rows.count() - polytope.limitRows >= MANY_LINKS;
    }

    PeakSearch(Polytope polytope, double[] costs) {
        this.polytope = polytope;
        this.costs = costs;
        SparseRows rows = polytope.rows;
        int[] kept = new int[rows.count()];
        Arrays.setAll(kept, row -> row < polytope.limitRows ? row : Polytope.NONE);
        limits = rows.copiesOf(IntStream.range(0, costs.length).toArray(), kept, polytope.limitRows);
        links = new int[costs.length];
        filledBefore = new double[costs.length];
        double[][] room = new double[2][rows.count()];
        for (int variable = 0; variable < costs.length; variable++) {
            int last = rows.starts[variable + 1] - 1;
            boolean isLinked = last >= rows.starts[variable] && rows.entryRows[last] >= polytope.limitRows;
            links[variable] = isLinked && rows.entryValues[last] > 0 ? rows.entryRows[last] : Polytope.NONE;
            if (links[variable] != Polytope.NONE) {
                double[] side = room[polytope.signs[variable] > 0 ? 0 : 1];
                filledBefore[variable] = side[links[variable]];
                side[links[variable]] += polytope.upper[variable];
                firmestLink = polytope.lower[variable] >= leastPeak ? links[variable] : firmestLink;
                leastPeak = Math.max(leastPeak, polytope.lower[variable]);
            } else if (isLinked) {
                peak = variable;
            }
        }
    }

    /** Empty if an LP fails or time runs out. */
    Optional<double[]> bestPrices(Deadline deadline) {
        double low = leastPeak;
        double high = polytope.upper[peak];
        Cut above = cutAt(high, deadline);
        if (above == null || !above.isFeasible || above.slope <= 0) {
            return Optional.ofNullable(above).filter(Cut::isFeasible).map(Cut::prices);
        }
        double[] firmest = new double[polytope.rows.count()];
        firmest[firmestLink] = -1;
        Cut below = new Cut(firmest, -1, false);
        while (high - low > PRECISION * Math.max(high, PRECISION)) {
            double middle = (low + high) / 2;
            Cut cut = cutAt(middle, deadline);
            if (cut == null) {
                return Optional.empty();
            } else if (cut.isFeasible && cut.slope >= 0) {
                above = cut;
                high = middle;
            } else {
                below = cut.slope < 0 ? cut : below;
                low = middle;
            }
        }
        double share = above.slope / (below.isFeasible ? above.slope - below.slope : -below.slope);
        double[] prices = above.prices;
        for (int row = 0; row < prices.length; row++) {
            prices[row] += share * (below.prices[row] - (below.isFeasible ? prices[row] : 0));
        }
        return Optional.of(prices);
    }

    private @Nullable Cut cutAt(double value, Deadline deadline) {
        double[] lower = polytope.lower.clone();
        double[] upper = polytope.upper.clone();
        lower[peak] = value;
        upper[peak] = value;
        for (int variable = 0; variable < costs.length; variable++) {
            if (links[variable] != Polytope.NONE) {
                upper[variable] = Math.max(0, Math.min(upper[variable], value - filledBefore[variable]));
            }
        }
        DualSimplex program = new DualSimplex(limits, limits.count(), lower, upper, costs);
        DualSimplex.Ending ending = program.solve(deadline);
        if (ending == DualSimplex.Ending.GAVE_UP) {
            return null;
        }
        boolean isFeasible = ending == DualSimplex.Ending.SOLVED;
        double[] prices = Arrays.copyOf(isFeasible ? program.rowPrices() : program.conflict(), polytope.rows.count());
        // A link's price is the reduced cost of the variable that it stops.
        for (int variable = 0; variable < costs.length; variable++) {
            int link = links[variable];
            if (link != Polytope.NONE
                    && value >= filledBefore[variable]
                    && upper[variable] < polytope.upper[variable]) {
                prices[link] =
                        Math.min(prices[link], (isFeasible ? costs[variable] : 0) - limits.charge(variable, prices));
            }
        }
        return new Cut(prices, (isFeasible ? costs[peak] : 0) - polytope.rows.charge(peak, prices), isFeasible);
    }
}
