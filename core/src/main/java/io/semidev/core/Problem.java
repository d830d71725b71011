package io.semidev.core;

import io.semidev.core.internal.Checks;
import io.semidev.core.internal.CoreCode;
import io.semidev.core.internal.Deadline;
import io.semidev.core.internal.feasible.FeasibleSet;
import io.semidev.core.internal.feasible.Restrictions;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Minimise the robust lower semi-deviation of a fully invested portfolio, optionally with a floor on its
 * mean, a cap on each weight, further {@link Constraints} and {@link DiscreteLimits}. It is long-only unless the constraints allow short positions. Immutable and thread-safe; variants share one {@link
 * Sample}.
 */
public final class Problem implements Restrictions {
    private final Sample sample;
    private final double radius;
    private final OptionalDouble returnFloor;
    private final OptionalDouble worstReturnFloor;
    private final double maxWeight;
    private final Model model;
    private final Norm norm;
    private final Constraints constraints;
    private final DiscreteLimits discrete;

    private Problem(
            Sample sample,
            double radius,
            OptionalDouble returnFloor,
            OptionalDouble worstReturnFloor,
            double maxWeight,
            Model model,
            Norm norm,
            Constraints constraints,
            DiscreteLimits discrete) {
        if (discrete.restrainsTrades() && !constraints.hasHoldings()) {
            throw CoreCode.TRADING_WITHOUT_HOLDINGS.refuse();
        }
        Checks.radius(radius);
        Checks.floor(returnFloor.orElse(0));
        Checks.floor(worstReturnFloor.orElse(0));
        Checks.maxWeight(maxWeight);
        this.sample = Objects.requireNonNull(sample, "sample");
        this.radius = radius;
        this.returnFloor = returnFloor;
        this.worstReturnFloor = worstReturnFloor;
        this.maxWeight = maxWeight;
        this.model = Objects.requireNonNull(model, "model");
        this.norm = Objects.requireNonNull(norm, "norm");
        this.constraints = constraints;
        this.discrete = discrete;
    }

    /**
     * The paper's model with no floor and no cap.
     *
     * @param radius the Wasserstein radius ε in the unit of the returns; 0 gives the sample average (SAA) model
     */
    public static Problem of(Sample sample, double radius) {
        return new Problem(
                sample,
                radius,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                1,
                Model.PAPER,
                Norm.MAX,
                Constraints.none(),
                DiscreteLimits.none());
    }

    public Problem withRadius(double radius) {
        return new Problem(
                sample, radius, returnFloor, worstReturnFloor, maxWeight, model, norm, constraints, discrete);
    }

    /** Requires a sample mean of at least {@code floor}, which is the paper's ρ + ε. */
    public Problem withReturnFloor(double floor) {
        return withFloors(OptionalDouble.of(floor), worstReturnFloor);
    }

    public Problem withoutReturnFloor() {
        return withFloors(OptionalDouble.empty(), worstReturnFloor);
    }

    /**
     * Requires a mean of at least {@code floor} under every distribution within the radius. With {@link Norm#MAX} and no short positions, a
     * return floor of {@code floor + radius} says the same, and every solver takes that.
     */
    public Problem withWorstReturnFloor(double floor) {
        return withFloors(returnFloor, OptionalDouble.of(floor));
    }

    private Problem withFloors(OptionalDouble returnFloor, OptionalDouble worstReturnFloor) {
        return new Problem(
                sample, radius, returnFloor, worstReturnFloor, maxWeight, model, norm, constraints, discrete);
    }

    /** Caps every weight but that of cash; 1 means no cap, also where short positions let a weight exceed 1. */
    public Problem withMaxWeight(double cap) {
        return new Problem(sample, radius, returnFloor, worstReturnFloor, cap, model, norm, constraints, discrete);
    }

    public Problem withModel(Model model) {
        return new Problem(
                sample, radius, returnFloor, worstReturnFloor, maxWeight, model, norm, constraints, discrete);
    }

    public Problem withNorm(Norm norm) {
        return new Problem(
                sample, radius, returnFloor, worstReturnFloor, maxWeight, model, norm, constraints, discrete);
    }

    /** Replaces the constraints, which must be for this number of assets. */
    public Problem withConstraints(Constraints constraints) {
        constraints.checkFits(sample.assets());
        return new Problem(
                sample, radius, returnFloor, worstReturnFloor, maxWeight, model, norm, constraints, discrete);
    }

    /** Replaces the limits on counts and least sizes. Those on trades need constraints with holdings first. */
    public Problem withDiscreteLimits(DiscreteLimits limits) {
        return new Problem(sample, radius, returnFloor, worstReturnFloor, maxWeight, model, norm, constraints, limits);
    }

    /** The same problem without such limits. */
    public Problem continuous() {
        return isDiscrete() ? withDiscreteLimits(DiscreteLimits.none()) : this;
    }

    public DiscreteLimits discreteLimits() {
        return discrete;
    }

    /** Whether it has any limit on counts or least sizes. */
    public boolean isDiscrete() {
        return !discrete.isEmpty();
    }

    @Override
    public Sample sample() {
        return sample;
    }

    @Override
    public double radius() {
        return radius;
    }

    @Override
    public OptionalDouble returnFloor() {
        return returnFloor;
    }

    @Override
    public OptionalDouble worstReturnFloor() {
        return worstReturnFloor;
    }

    @Override
    public double maxWeight() {
        return maxWeight;
    }

    public Model model() {
        return model;
    }

    @Override
    public Norm norm() {
        return norm;
    }

    @Override
    public Constraints constraints() {
        return constraints;
    }

    /** Whether there is nothing beyond a return floor and a cap, under the paper's norm. */
    @Override
    public boolean isPlain() {
        return constraints.isEmpty() && norm == Norm.MAX && worstReturnFloor.isEmpty() && !isDiscrete();
    }

    /**
     * The highest mean of any portfolio that meets everything but the return floor and the discrete limits; empty if none does.
     *
     * @throws UnsolvedException if rounding or an interrupt leaves that open
     */
    public OptionalDouble bestMean() {
        Optional<double[]> maxMean = FeasibleSet.maxMean(withoutReturnFloor(), Deadline.onInterrupt());
        return maxMean.isPresent() ? OptionalDouble.of(sample.internal().mean(maxMean.get())) : OptionalDouble.empty();
    }

    /**
     * Whether any portfolio meets the cap, the floors and the constraints. False rests on an {@link InfeasibilityProof}.
     * Only a solve can tell whether one meets the discrete limits too.
     *
     * @throws UnsolvedException if rounding or an interrupt leaves that open
     */
    public boolean isFeasible() {
        return FeasibleSet.of(this).isPresent();
    }
}
