package io.semidev.core.diagnostic;

import io.semidev.core.Diagnostic;
import io.semidev.core.Refusal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value that the user chose cannot be used. Any other {@link IllegalArgumentException} of ours is a bug. */
public final class BadArgumentException extends IllegalArgumentException implements Refusal {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Diagnostic diagnostic;

    public BadArgumentException(Diagnostic diagnostic) {
        this(diagnostic, null);
    }

    public BadArgumentException(Diagnostic diagnostic, @Nullable Throwable cause) {
        super(diagnostic.message(), cause);
        this.diagnostic = diagnostic;
    }

    @Override
    public Diagnostic diagnostic() {
        return Refusals.reason(diagnostic, this);
    }

    @Override
    public List<Diagnostic> warnings() {
        return Refusals.warningsBefore(this);
    }
}
