package io.semidev.portfolio.internal.limits;

/** What a limit is on. */
public enum Quantity {
    WEIGHT,
    SUM,
    CAP,
    /** The sum of the short positions. */
    SHORT,
    TURNOVER,
    /** How many positions there are, and the size of the smallest. */
    ASSETS,
    LEAST_WEIGHT,
    /** The same for the trades. */
    TRADES,
    LEAST_TRADE,
    MEAN,
    WORST_MEAN,
    /** No problem can hold this one; a search on the floor meets it. */
    OBJECTIVE;

    /** Whether it is made of the weights alone. */
    public boolean isExposure() {
        return this == WEIGHT || this == SUM || this == CAP || this == SHORT;
    }

    boolean isCount() {
        return this == ASSETS || this == TRADES;
    }

    /** Whether meeting it takes a search. */
    public boolean isDiscrete() {
        return isCount() || this == LEAST_WEIGHT || this == LEAST_TRADE;
    }

    /** In a conflict the lowest is relaxed first: a floor is a wish and turnover a cost, but a rule is a promise. */
    int priority() {
        return switch (this) {
            case OBJECTIVE, MEAN, WORST_MEAN -> 0;
            case TURNOVER, TRADES, LEAST_TRADE -> 1;
            case ASSETS, LEAST_WEIGHT -> 2;
            case WEIGHT, SUM, CAP, SHORT -> 3;
        };
    }

    public boolean isFloor() {
        return this == MEAN || this == WORST_MEAN;
    }
}
