package io.semidev.portfolio;

import io.semidev.core.internal.Checks;
import io.semidev.portfolio.internal.allocation.AllocationCode;
import io.semidev.portfolio.internal.allocation.Goal;

/**
 * What makes one portfolio better than another. Risk here includes any trade penalty. The two objectives beside {@link
 * #minRisk()} search for their own floor, so only a stated {@link ReturnFloor} applies to them. Immutable.
 */
public final class Objective {
    final Goal goal;

    private Objective(Goal.Kind kind, double riskFree, double maxRisk) {
        if (!Double.isFinite(riskFree)) {
            throw AllocationCode.BAD_RISK_FREE.refuse(riskFree);
        }
        Checks.amount("the risk limit", maxRisk);
        goal = new Goal(kind, riskFree, maxRisk);
    }

    /** The least risk above the floor. */
    public static Objective minRisk() {
        return new Objective(Goal.Kind.MIN_RISK, 0, 0);
    }

    /** The best (mean − riskFree) / risk, with the riskless rate as a fraction per period. */
    public static Objective maxRatio(double riskFree) {
        return new Objective(Goal.Kind.MAX_RATIO, riskFree, 0);
    }

    /** The best mean with at most this risk. */
    public static Objective maxReturn(double maxRisk) {
        return new Objective(Goal.Kind.MAX_RETURN, 0, maxRisk);
    }

    /** The same, with this riskless rate in {@link Portfolio#ratio()}. */
    public Objective withRiskFree(double riskFree) {
        return new Objective(goal.kind(), riskFree, goal.maxRisk());
    }
}
