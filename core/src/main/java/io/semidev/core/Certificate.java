package io.semidev.core;

import io.semidev.core.internal.CoreCode;
import io.semidev.core.internal.Deviations;
import io.semidev.core.internal.cells.Tally;
import io.semidev.core.internal.feasible.FeasibleSet;
import io.semidev.core.internal.risk.Certifier;
import io.semidev.core.internal.risk.Gap;
import io.semidev.core.internal.risk.Loss;
import io.semidev.core.kernels.Algebra;

/** An independent verdict on weights and duals from any source. It costs one pass over the data. Immutable. */
public final class Certificate {
    private final boolean feasible;
    private final double objective;
    private final double worstCase;
    private final double lowerBound;
    private final double gap;
    private final double gapFloor;

    private Certificate(Certifier certifier, boolean feasible, double gapFloor) {
        this.feasible = feasible;
        this.objective = certifier.objective();
        this.worstCase = certifier.risk().worstCase();
        this.lowerBound = certifier.lowerBound();
        this.gap = certifier.gap();
        this.gapFloor = gapFloor;
    }

    /**
     * Judges the weights exactly as given.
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
        return new Certificate(certifier, feasible, Gap.floor(problem));
    }

    /** Whether the weights respect their bounds exactly, and everything else to 1e-12 of its own scale. */
    public boolean feasible() {
        return feasible;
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
        return gap;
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
