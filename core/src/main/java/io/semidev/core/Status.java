package io.semidev.core;

import java.util.Locale;

/** How a solve ended. Whatever portfolio the solution {@linkplain Solution#hasPortfolio() has} is feasible. */
public enum Status {
    /** The certified gap is within the tolerance. */
    OPTIMAL,
    /** The solver's own test passed, but the certified gap exceeds the tolerance. */
    APPROXIMATE,
    /** No portfolio meets the floor, the cap and the constraints, as an {@link InfeasibilityProof} shows, or one for each leaf of a search. */
    INFEASIBLE,
    ITERATION_LIMIT,
    /** The time limit passed or the thread was interrupted; an interrupt stays set. */
    TIME_LIMIT,
    /** The solver could make no further progress, its certificate contradicts itself, or feasibility has no proof either way. */
    FAILED,
    /** The certified lower bound has reached the cut-off that a {@link LiveSolver} was given, and the gap is still open. */
    CUT_OFF,
    /** The search of a discrete problem has solved as many nodes as {@link Settings#withNodeLimit} allows. */
    NODE_LIMIT;

    /** The name in JSON and tables, such as {@code time_limit}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
