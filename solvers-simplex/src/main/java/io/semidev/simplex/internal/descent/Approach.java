package io.semidev.simplex.internal.descent;

import io.semidev.core.internal.feasible.Landing;
import io.semidev.core.internal.feasible.Polytope;
import io.semidev.core.internal.feasible.Vertex;
import io.semidev.core.internal.risk.Loss;
import io.semidev.core.kernels.Selection;
import io.semidev.core.method.Run;
import io.semidev.solvers.PartialPricing;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Takes a start close to the optimum by rounds of a {@link Descent}, between which partial pricing renews the working set. */
public final class Approach {
    /** The first working set of coordinate descent has this many of the calmest assets. */
    public static final int FIRST_ASSETS = 128;

    private static final int LEAST_ARRIVALS = 64;

    /** In sizing a round, this many variables on their upper bounds count as one free one. */
    private static final int CAPPED_PER_FREE = 4;

    /** Of this many such variables, about one ends up in the basis. */
    private static final int CAPPED_PER_BASIC = 24;

    private static final int MAX_ROUNDS = 20;

    /** So many times the size of a basis is more than a descent frees on its way to a vertex. */
    private static final double SPREAD = 1.6;

    /** Rounds end once the variables that would still like to move are a share of the free ones, and this share of the capped ones. */
    private static final double SETTLED_CAPPED = 0.02;

    /** A variable that presses on its bound by less than this, per unit of its column's length, may yet move. */
    private static final double NEAR = 0.05;

    /** How hard a variable outside the working set is taken to press on its bound. */
    private static final double UNPRICED = 0.5;

    /**
     * What the descent knows of the optimal basis, beside the point and the slopes.
     *
     * @param near by variable: whether it is free, or may yet move
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Estimate(Loss loss, double[] rowPrices, boolean[] near) {}

    private final Run run;
    private final Polytope polytope;
    private final PartialPricing partialPricing;
    private Descent descent;
    private final double[] slopes;
    private final double[] point;
    private final boolean[] marked;
    private int free;
    private int capped;

    /**
     * Moves {@code point} and {@code slopes} in place. The point must be within its bounds. It is feasible in the end, unless the estimate is
     * null because the caller cannot afford a basis of so many free variables.
     *
     * @param smooth whether there are enough periods to begin with Newton's method
     */
    public Approach(
            Run run, PartialPricing partialPricing, boolean smooth, Loss loss, double[] point, double[] slopes) {
        this.run = run;
        this.partialPricing = partialPricing;
        this.point = point;
        polytope = run.set().polytope();
        this.slopes = slopes;
        descent =
                smooth ? new NewtonDescent(run, loss, point, slopes) : new CoordinateDescent(run, loss, point, slopes);
        marked = new boolean[point.length];
        capped = Vertex.size(run.problem().maxWeight()) - 1;
    }

    /** Begins with the assets that have least risk on their own. */
    public @Nullable Estimate fromCalmAssets(IntPredicate affords) {
        markCalmest();
        return estimate(true, affords);
    }

    /** Begins with the working set and the row prices of a similar problem, and with partial pricing's shortlist if it has one. */
    public @Nullable Estimate from(int[] variables, double[] rowPrices, IntPredicate affords) {
        for (int variable : variables) {
            marked[variable] = true;
        }
        descent.rows.startAt(rowPrices);
        return estimate(false, affords);
    }

    private @Nullable Estimate estimate(boolean pricesAllFirst, IntPredicate affords) {
        descent.workOn(firstVariables());
        boolean settled = pricesAllFirst;
        for (int round = 0; round < MAX_ROUNDS && !run.outOfTime(); round++) {
            descent.round();
            if (descent.isFlat() || (descent.variables.length == point.length && descent.isSteady())) {
                break;
            }
            renew(settled);
            if (isHopeless(affords) || isSpreading()) {
                break;
            }
            settled = partialPricing.improving() <= descent.settledShare() * free + SETTLED_CAPPED * capped + 2;
            if (settled && partialPricing.wasFullPass() && descent.isSteady()) {
                break;
            }
        }
        markFree();
        if (isHopeless(affords)) {
            return null;
        }
        Descent last = descent;
        descent = suitedDescent();
        if (descent != last) {
            descent.workOn(last.variables);
        }
        descent.finish(free + (double) capped / CAPPED_PER_BASIC);
        land();
        for (int position = 0; position < descent.variables.length; position++) {
            marked[descent.variables[position]] = descent.pressures[position] < NEAR;
        }
        return new Estimate(loss(), descent.rows.allPrices, marked);
    }

    /**
     * Under links each free variable ends up in the basis. Without them, many may also mean a flat optimum, which needs none. A risk of zero
     * takes the interior-point method only a few steps, so the pivots must then be much cheaper.
     */
    private boolean isHopeless(IntPredicate affords) {
        return isSpreading()
                ? !affords.test(2 * free)
                : polytope.rows.count() > polytope.limitRows && !affords.test(free);
    }

    /** Where no risk is left, ever more variables come free, and only pivots can take out the last digits. */
    private boolean isSpreading() {
        return run.loss().radius() == 0 && free > SPREAD * (slopes.length + polytope.limitRows);
    }

    private void markCalmest() {
        int[] calmest = new int[Math.min(polytope.assetCount, descent.firstAssets())];
        Selection.smallest(run.data().semiDeviations(), polytope.assetCount, calmest.length, calmest);
        for (int asset : calmest) {
            marked[asset] = true;
        }
        // The first steps are long, and with short positions would fly off.
        for (int variable = polytope.assetCount; variable < marked.length; variable++) {
            marked[variable] = polytope.signs[variable] > 0 && marked[polytope.assets[variable]];
        }
    }

    /** Those that are marked, or off their lower bounds. */
    private int[] firstVariables() {
        int[] variables = new int[marked.length];
        int count = 0;
        for (int variable = 0; variable < marked.length; variable++) {
            if (marked[variable] || point[variable] > polytope.lower[variable]) {
                variables[count++] = variable;
            }
        }
        return Arrays.copyOf(variables, count);
    }

    /**
     * Lists the free variables, which a new working set must keep. One without an asset counts as free wherever it is: soft
     * links let it touch a bound that it cannot keep, and dropping it then costs up to a fifth more work.
     */
    private int[] markFree() {
        int[] kept = new int[descent.variables.length];
        free = 0;
        for (int variable : descent.variables) {
            marked[variable] = polytope.isFree(variable, point[variable]) || polytope.signs[variable] == 0;
            kept[free] = variable;
            free += marked[variable] ? 1 : 0;
        }
        return kept;
    }

    private void renew(boolean priceAll) {
        int[] kept = markFree();
        int wanted = Math.max(LEAST_ARRIVALS, Math.max(free, capped / CAPPED_PER_FREE));
        partialPricing.survey(
                new PartialPricing.Iterate(point, marked, slopes, descent.rows.allPrices), wanted, priceAll);
        capped = Math.max(0, partialPricing.inUse() - free);
        partialPricing.keepBest(descent.mostArrivals(partialPricing.improving()));
        int[] variables = Arrays.copyOf(kept, free + partialPricing.chosenCount());
        for (int rank = 0; rank < partialPricing.chosenCount(); rank++) {
            variables[free + rank] = partialPricing.chosen(rank);
        }
        descent = suitedDescent();
        descent.workOn(variables);
        descent.learnPrices(partialPricing::price);
    }

    /** Once very many variables are free, coordinate descent takes over. */
    private Descent suitedDescent() {
        return descent instanceof NewtonDescent && !NewtonDescent.suits(free, slopes.length)
                ? new CoordinateDescent(run, loss(), point, slopes)
                : descent;
    }

    private Loss loss() {
        return new Loss(run.loss().radius(), descent.downside());
    }

    /** Meets the rows exactly, by moving the free variables before any that press on a bound. */
    private void land() {
        double[] costs = new double[point.length];
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        for (int position = 0; position < descent.variables.length; position++) {
            int variable = descent.variables[position];
            costs[variable] = descent.pressures[position] + NEAR / (1 + free * point[variable]);
        }
        polytope.restOnLinks(point);
        double[] landed = Landing.of(polytope, point, costs, costs, run.set().deadline());
        if (landed == null) {
            // A known portfolio is within reach once the variables in which it differs may move too.
            double[] member = polytope.toPoint(run.set().feasiblePoint());
            for (int variable = 0; variable < point.length; variable++) {
                costs[variable] = Math.min(
                        costs[variable], member[variable] != point[variable] ? UNPRICED : Double.POSITIVE_INFINITY);
            }
            landed = Objects.requireNonNullElse(
                    Landing.of(polytope, point, costs, costs, run.set().deadline()), member);
        }
        for (int variable = 0; variable < point.length; variable++) {
            point[variable] = polytope.snap(variable, landed[variable]);
        }
    }
}
