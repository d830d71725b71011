package io.semidev.portfolio;

import io.semidev.core.diagnostic.Phrases;
import io.semidev.core.internal.Checks;
import io.semidev.portfolio.internal.allocation.AllocationCode;

/**
 * What makes one portfolio better than another. Risk here includes any trade penalty. The two objectives beside {@link
 * #minRisk()} search for their own floor, so only a stated {@link ReturnFloor} applies to them.
 *
 * @param maxRisk of {@link Kind#MAX_RETURN}
 */
public record Objective(Kind kind, double riskFree, double maxRisk) {
    /** What is made best. */
    public enum Kind {
        MIN_RISK,
        MAX_RATIO,
        MAX_RETURN
    }

    public Objective {
        if (!Double.isFinite(riskFree)) {
            throw AllocationCode.BAD_RISK_FREE.refuse(riskFree);
        }
        Checks.amount("the risk limit", maxRisk);
    }

    /** The least risk above the floor. */
    public static Objective minRisk() {
        return new Objective(Kind.MIN_RISK, 0, 0);
    }

    /** The best (mean − riskFree) / risk, with the riskless rate as a fraction per period. */
    public static Objective maxRatio(double riskFree) {
        return new Objective(Kind.MAX_RATIO, riskFree, 0);
    }

    /** The best mean with at most this risk. */
    public static Objective maxReturn(double maxRisk) {
        return new Objective(Kind.MAX_RETURN, 0, maxRisk);
    }

    /** The same, with this riskless rate in {@link Portfolio#ratio()}. */
    public Objective withRiskFree(double riskFree) {
        return new Objective(kind, riskFree, maxRisk);
    }

    boolean searchesFloor() {
        return kind != Kind.MIN_RISK;
    }

    /** For a person to read. */
    @Override
    public String toString() {
        return switch (kind) {
            case MIN_RISK -> "the least risk";
            case MAX_RATIO -> "the best ratio of return to risk";
            case MAX_RETURN -> "the highest return at a risk of at most " + Phrases.percent(maxRisk);
        };
    }
}
