package io.semidev.core;

/** The best certified state of a solve so far. */
public interface Progress {
    long iterations();
    /** How many continuous problems the search of a discrete one has solved in its tree; 0 without a search. */
    default long nodes() {
        return 0;
    }

    /** Wall time since the solve began. */
    double seconds();

    /** The risk of the best feasible portfolio. */
    double objective();

    /** No feasible portfolio has less risk than this. */
    double lowerBound();

    /** The relative distance between the two, as {@link Certificate#gap()} defines it. */
    double gap();
}
