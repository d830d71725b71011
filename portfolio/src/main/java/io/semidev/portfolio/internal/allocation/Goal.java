package io.semidev.portfolio.internal.allocation;

/** The content of an {@link io.semidev.portfolio.Objective}. */
public record Goal(Kind kind, double riskFree, double maxRisk) {
    /** What is made best. */
    public enum Kind {
        MIN_RISK,
        MAX_RATIO,
        MAX_RETURN
    }

    public boolean searchesFloor() {
        return kind != Kind.MIN_RISK;
    }
}
