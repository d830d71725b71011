package io.semidev.core;

import io.semidev.core.internal.Multipliers;
import io.semidev.core.internal.feasible.FeasibleSet;
import java.util.Optional;

/**
 * Multipliers that show a problem to have no portfolio. None is negative but the budget's, so every portfolio x would give
 *
 * <pre>
 *   budget · (Σx − 1)
 * + Σ lowerEnd(k) · (value of limit k − its least) + Σ upperEnd(k) · (its most − its value)
 * + returnFloor · (μᵀx − the floor) + worstReturnFloor · (μᵀx − δ − that floor)
 * + maxTurnover · (the turnover limit − the turnover)
 * + maxShort · (the limit on shorts − the sum of the short positions)  ≥  0,
 * </pre>
 *
 * where δ is the radius times 1 plus twice the short positions, and under the l1 norm the radius times Σ peakShare(j) · |xⱼ|. With cash it is
 * the radius times Σ |xⱼ| of the other assets, and the peak share of cash is 0. Yet the sum is negative for all weights
 * within their bounds and the cap. That can be checked asset by asset, at its two bounds, its holding and zero. If the bounds of an
 * asset cross, there are no such weights. Immutable.
 */
public final class InfeasibilityProof {
    private final Multipliers multipliers;

    private InfeasibilityProof(Multipliers multipliers) {
        this.multipliers = multipliers;
    }

    /**
     * The proof behind {@link Status#INFEASIBLE}, or empty if the problem has a portfolio.
     *
     * @throws UnsolvedException if neither is found
     */
    public static Optional<InfeasibilityProof> of(Problem problem) {
        return FeasibleSet.proofOfEmptiness(problem).map(InfeasibilityProof::new);
    }

    public double budget() {
        return multipliers.budget();
    }

    /** Of {@code constraints.limits().get(index)}; zero for an open end. */
    public double lowerEnd(int index) {
        return multipliers.lowerEnds()[index];
    }

    public double upperEnd(int index) {
        return multipliers.upperEnds()[index];
    }

    public double returnFloor() {
        return multipliers.returnFloor();
    }

    public double worstReturnFloor() {
        return multipliers.worstReturnFloor();
    }

    /** The shares sum to at most 1, so that the positions' average size by them is at most the largest. */
    public double peakShare(int asset) {
        return multipliers.peakShares()[asset];
    }

    public double maxTurnover() {
        return multipliers.maxTurnover();
    }

    public double maxShort() {
        return multipliers.maxShort();
    }
}
