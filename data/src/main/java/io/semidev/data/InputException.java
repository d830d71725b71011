package io.semidev.data;

import io.semidev.core.Refusal;
import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.diagnostic.Doubts;
import io.semidev.core.diagnostic.Printable;
import io.semidev.core.diagnostic.Refusals;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A file, a download or an option that cannot be used. The message is one line for the user: it names the file, the line
 * and column where there are any, the cause and a remedy, and is safe to print on a terminal.
 */
public final class InputException extends RuntimeException implements Refusal {
    private static final long serialVersionUID = 1L;

    private final Refusals.Reason reason;

    private InputException(Diagnostic diagnostic, @Nullable Throwable cause) {
        super(Printable.of(diagnostic.message()), cause);
        reason = new Refusals.Reason(diagnostic);
    }

    public static InputException of(Diagnostic diagnostic) {
        return new InputException(diagnostic, null);
    }

    public static InputException of(Diagnostic diagnostic, Throwable cause) {
        return new InputException(diagnostic, cause);
    }

    /** Throws if any of these diagnostics is a doubt whose code is not accepted. The exception names all such doubts. */
    public static void unlessAccepted(List<Diagnostic> diagnostics, Set<String> accepted) {
        Optional<Doubts> doubts = Doubts.among(diagnostics, accepted);
        if (doubts.isPresent()) {
            List<Diagnostic> others = diagnostics.stream()
                    .filter(other -> !Doubts.stops(other, accepted))
                    .toList();
            throw Refusals.after(others, of(doubts.get()));
        }
    }

    @Override
    public Refusals.Reason reason() {
        return reason;
    }
}
