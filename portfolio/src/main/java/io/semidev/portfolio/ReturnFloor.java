package io.semidev.portfolio;

import io.semidev.core.internal.Checks;
import io.semidev.portfolio.internal.allocation.StatedFloor;
import io.semidev.portfolio.internal.allocation.StatedFloor.Kind;

/** The least sample mean that a portfolio must have, as a fraction per period. Immutable. */
public final class ReturnFloor {
    final StatedFloor stated;

    private ReturnFloor(Kind kind, double value) {
        Checks.floor(value);
        stated = new StatedFloor(kind, value);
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
}
