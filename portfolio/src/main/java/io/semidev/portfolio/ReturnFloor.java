package io.semidev.portfolio;

import io.semidev.core.diagnostic.Phrases;
import io.semidev.core.internal.Checks;
import io.semidev.portfolio.internal.limits.Constraint;
import io.semidev.portfolio.internal.limits.ConstraintSet;

/** The least sample mean that a portfolio must have, as a fraction per period. Immutable. */
public final class ReturnFloor {
    private enum Kind {
        PAPER_RULE,
        NONE,
        TARGET,
        WORST_RETURN
    }

    private final Kind kind;
    private final double value;

    private ReturnFloor(Kind kind, double value) {
        Checks.floor(value);
        this.kind = kind;
        this.value = value;
    }

    /** The paper's rule: the mean of the SAA portfolio that has no floor. It is always reachable. */
    public static ReturnFloor paperRule() {
        return new ReturnFloor(Kind.PAPER_RULE, 0);
    }

    public static ReturnFloor none() {
        return new ReturnFloor(Kind.NONE, 0);
    }

    /** A floor b on the sample mean. */
    public static ReturnFloor target(double mean) {
        return new ReturnFloor(Kind.TARGET, mean);
    }

    /** A floor ρ on the mean under every distribution within the radius, which under the paper's norm is a sample mean of ρ + radius. */
    public static ReturnFloor worstReturn(double mean) {
        return new ReturnFloor(Kind.WORST_RETURN, mean);
    }

    boolean isPaperRule() {
        return kind == Kind.PAPER_RULE;
    }

    boolean isWorstReturn() {
        return kind == Kind.WORST_RETURN;
    }

    /** These constraints and the floor, if it is stated. */
    ConstraintSet addedTo(ConstraintSet limits) {
        return kind == Kind.TARGET || isWorstReturn() ? limits.plus(at(value)) : limits;
    }

    /** A floor of this kind at any value. */
    Constraint at(double least) {
        return isWorstReturn() ? Constraint.worstMean(least) : Constraint.mean(least);
    }

    /** For a person to read. */
    @Override
    public String toString() {
        return switch (kind) {
            case PAPER_RULE -> "the mean of the least risky portfolio at radius 0";
            case NONE -> "none";
            case TARGET -> "a mean of " + Phrases.percent(value) + " a period";
            case WORST_RETURN -> "a worst-case mean of " + Phrases.percent(value) + " a period";
        };
    }
}
