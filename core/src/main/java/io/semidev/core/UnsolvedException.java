package io.semidev.core;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.diagnostic.Refusals;

/**
 * A call that must say whether there is a portfolio, or return one, found neither a portfolio nor a proof that there is none.
 * A {@link Solver} never throws it: its solution has this status, and no weights.
 */
public final class UnsolvedException extends IllegalStateException implements Refusals.Explained {
    private static final long serialVersionUID = 1;

    private final Status status;
    private final Refusals.Reason reason;

    public UnsolvedException(Status status, Diagnostic diagnostic) {
        super(diagnostic.message());
        this.status = status;
        reason = new Refusals.Reason(diagnostic);
    }

    /** {@link Status#TIME_LIMIT} if time ran out or the thread was interrupted, and {@link Status#FAILED} if rounding is the cause. */
    public Status status() {
        return status;
    }

    @Override
    public Refusals.Reason reason() {
        return reason;
    }
}
