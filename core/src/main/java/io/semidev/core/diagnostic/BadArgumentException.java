package io.semidev.core.diagnostic;

import io.semidev.core.Refusal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value that the user chose cannot be used. Any other {@link IllegalArgumentException} of ours is a bug. */
public final class BadArgumentException extends IllegalArgumentException implements Refusal, Refusals.Explained {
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
    public Diagnostic diagnostic() {
        return reason.diagnostic();
    }

    @Override
    public List<Diagnostic> warnings() {
        return reason.warnings();
    }

    @Override
    public Refusals.Reason reason() {
        return reason;
    }
}
