package io.semidev.core.method;

import io.semidev.core.Status;

/** Why a method returned. None of these says optimal: only the certificate does. */
public enum Stop {
    /** The method's own test passed. */
    CONVERGED(Status.APPROXIMATE),
    ITERATION_LIMIT(Status.ITERATION_LIMIT),
    TIME_LIMIT(Status.TIME_LIMIT),
    /** The method broke down, stopped making progress or used up the work that it was allowed. */
    STALLED(Status.FAILED);

    private final Status uncertified;

    Stop(Status uncertified) {
        this.uncertified = uncertified;
    }

    Status statusWithoutCertificate() {
        return uncertified;
    }
}
