package io.semidev.portfolio.internal.limits;

/** What a limit is on. */
public enum Quantity {
    WEIGHT,
    SUM,
    CAP,
    /** The sum of the short positions. */
    SHORT,
    TURNOVER,
    MEAN,
    WORST_MEAN,

    /** No problem can hold this one; a search on the floor meets it. */
    OBJECTIVE;

    /** Whether it is made of the weights alone. */
    public boolean isExposure() {
        return this == WEIGHT || this == SUM || this == CAP || this == SHORT;
    }
}
