package io.semidev.core.diagnostic;

import io.semidev.core.Refusal;
import org.jspecify.annotations.Nullable;

/** A value that the user chose cannot be used. Any other {@link IllegalArgumentException} of ours is a bug. */
public final class BadArgumentException extends IllegalArgumentException implements Refusal {
    private static final long serialVersionUID = 1;

    private final Refusals.Reason reason;

    public BadArgumentException(Diagnostic diagnostic) {
        this(diagnostic, null);
    }

    public BadArgumentException(Diagnostic diagnostic, @Nullable Throwable cause) {
        super(diagnostic.message(), cause);
        reason = new Refusals.Reason(diagnostic);
    }

    @Override
    public Refusals.Reason reason() {
        return reason;
    }
}
