package io.semidev.core;

import io.semidev.core.internal.CoreCode;
import io.semidev.core.internal.Deviations;
import io.semidev.core.internal.cells.Tally;
import io.semidev.core.internal.feasible.FeasibleSet;
import io.semidev.core.internal.risk.Certifier;
import io.semidev.core.internal.risk.Gap;
import io.semidev.core.internal.risk.Loss;
import io.semidev.core.kernels.Algebra;
import io.semidev.core.method.Verification;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An independent verdict on weights and duals from any source. It costs one pass over the data. Immutable. */
public final class Certificate {
    private final @Nullable String flaw;
    private final double moved;
    private final double objective;
    private final double worstCase;
    private final double lowerBound;
    private final double gapFloor;

    private Certificate(
            @Nullable String flaw,
            double moved,
            double objective,
            double worstCase,
            double lowerBound,
            double gapFloor) {
        this.flaw = flaw;
        this.moved = moved;
        this.objective = objective;
        this.worstCase = worstCase;
        this.lowerBound = lowerBound;
        this.gapFloor = gapFloor;
    }

    /**
     * Judges the weights exactly as given; {@link #against} is for those that are off by a little.
     *
     * @param duals one per period, clipped into their box here, so that any values give a valid bound
     * @throws IllegalArgumentException if the problem is infeasible or an array has the wrong length
     */
    public static Certificate of(Problem problem, double[] weights, double[] duals) {
        Deviations data = problem.sample().internal();
        data.checkShape(weights, duals, "the answer");
        FeasibleSet set = FeasibleSet.of(problem).orElseThrow(() -> CoreCode.NOTHING_TO_CERTIFY.refuse());
        Certifier certifier = new Certifier(problem, set, Algebra.of(Settings.defaults()), Loss.of(problem));
        boolean feasible = set.contains(weights) && Tally.admits(problem, weights);
        if (feasible) {
            certifier.offerWeights(weights);
        }
        certifier.offerSlopes(Loss.toSlopes(duals));
        return new Certificate(
                feasible ? null : flawOf(weights, set),
                0,
                certifier.objective(),
                certifier.risk().worstCase(),
                certifier.lowerBound(),
                Gap.floor(problem));
    }

    /**
     * Judges weights from a solver that meets its constraints only loosely, or gives no duals. They are moved into the feasible
     * set, and held against the bound of another solution of the same problem, such as that of {@code Auto}.
     *
     * @throws IllegalArgumentException if the problem is infeasible or the weights have the wrong length
     */
    public static Certificate against(Problem problem, double[] weights, Solution reference) {
        double[] noDuals = new double[problem.sample().periods()];
        Certificate given = of(problem, weights, noDuals);
        // Only its bound counts, so any gap of its own will do.
        double bound = Verification.unlessCertified(
                        problem, Settings.defaults().withTolerance(Math.nextDown(1.0)), reference)
                .lowerBound();
        Solution near = Answer.of(weights).withDuals(noDuals).certify("", problem, Settings.defaults());
        Certificate judged = given.feasible() || !near.hasPortfolio() ? given : of(problem, near.weights(), noDuals);
        double moved = given.feasible()
                ? 0
                : near.hasPortfolio() ? distance(weights, near.weights()) : Double.POSITIVE_INFINITY;
        return new Certificate(given.flaw, moved, judged.objective, judged.worstCase, bound, given.gapFloor);
    }

    private static String flawOf(double[] weights, FeasibleSet set) {
        double sum = Arrays.stream(weights).sum();
        if (!(Math.abs(sum - 1) <= FeasibleSet.TOLERANCE)) {
            return "the weights sum to " + sum;
        }
        return set.contains(weights)
                ? "the weights break a limit on counts or least sizes"
                : "the weights break a bound, the floor or a limit; the lowest is "
                        + Arrays.stream(weights).min().orElseThrow() + " and the highest "
                        + Arrays.stream(weights).max().orElseThrow();
    }

    /** The largest change of any one weight. */
    private static double distance(double[] from, double[] to) {
        return IntStream.range(0, from.length)
                .mapToDouble(asset -> Math.abs(from[asset] - to[asset]))
                .max()
                .orElse(0);
    }

    /** Whether the weights as given respect their bounds exactly, and everything else to 1e-12 of its own scale. */
    public boolean feasible() {
        return flaw == null;
    }

    /** Empty if they do. */
    public Optional<String> whyInfeasible() {
        return Optional.ofNullable(flaw);
    }

    /** The largest change that {@link #against} made to a weight; infinite if it found no feasible weights near them. The other figures are of the moved weights. */
    public double moved() {
        return moved;
    }

    /** The risk of the weights under the problem's model, plus any trade penalty; infinite if they are not feasible. */
    public double objective() {
        return objective;
    }

    /** The true worst case of the weights; infinite if they are not feasible. */
    public double worstCase() {
        return worstCase;
    }

    /** No feasible portfolio has less risk than this. It takes no account of discrete limits. */
    public double lowerBound() {
        return lowerBound;
    }

    /**
     * (objective − lower bound) / max(objective, 0.01 s), where s is the median of the risky assets' own semi-deviations.
     * It does not depend on units, and is infinite if the weights are not feasible, or if the bound lies above their objective by more than rounding.
     */
    public double gap() {
        return gapTo(lowerBound);
    }

    /** The gap to a lower bound that was certified elsewhere for the same problem; infinite if it cannot be one. */
    public double gapTo(double certifiedBound) {
        return Gap.of(objective, certifiedBound, gapFloor);
    }

    /** By how much the objective exceeds that of another portfolio, on the gap's scale; zero if it does not. */
    public double excessOver(double otherObjective) {
        return Gap.excess(objective, otherObjective, gapFloor);
    }
}
