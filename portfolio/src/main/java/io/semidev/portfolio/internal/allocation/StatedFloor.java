package io.semidev.portfolio.internal.allocation;

import io.semidev.portfolio.internal.limits.Constraint;
import java.util.Optional;

/** The content of a {@link io.semidev.portfolio.ReturnFloor}. */
public record StatedFloor(Kind kind, double value) {
    /** What the value bounds, if there is one. */
    public enum Kind {
        PAPER_RULE,
        NONE,
        TARGET,
        WORST_RETURN
    }

    boolean isPaperRule() {
        return kind == Kind.PAPER_RULE;
    }

    boolean isWorstReturn() {
        return kind == Kind.WORST_RETURN;
    }

    /** The floor that the user has stated, if any. */
    public Optional<Constraint> constraint() {
        return kind == Kind.TARGET || isWorstReturn() ? Optional.of(at(value)) : Optional.empty();
    }

    /** A stated floor of this kind at any value. */
    Constraint at(double least) {
        return isWorstReturn() ? Constraint.worstMean(least) : Constraint.mean(least);
    }
}
