package io.semidev.core.diagnostic;

import io.semidev.core.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the exceptions that refuse input share. */
public final class Refusals {
    private Refusals() {}

    /** Gives an exception the warnings that came before it, and before those that it has already. */
    public static <E extends Throwable> E after(List<Diagnostic> warnings, E exception) {
        if (!warnings.isEmpty()) {
            exception.addSuppressed(new EarlierWarnings(warnings));
        }
        return exception;
    }

    public static List<Diagnostic> warningsBefore(Throwable exception) {
        List<Diagnostic> warnings = new ArrayList<>();
        for (Throwable suppressed : exception.getSuppressed()) {
            if (suppressed instanceof EarlierWarnings earlier && earlier.warnings != null) {
                warnings.addAll(0, earlier.warnings);
            }
        }
        return warnings.stream().distinct().toList();
    }

    /** An exception that was made of a sentence, or was serialised, has only its message. */
    public static Diagnostic reason(@Nullable Diagnostic diagnostic, Throwable exception) {
        return diagnostic != null ? diagnostic : GeneralCode.OTHER.of(String.valueOf(exception.getMessage()));
    }

    /** As a suppressed exception they also show in the stack trace of a program that catches nothing. */
    private static final class EarlierWarnings extends Exception {
        private static final long serialVersionUID = 1;

        final transient @Nullable List<Diagnostic> warnings;

        EarlierWarnings(List<Diagnostic> warnings) {
            super(String.join(" ", Wording.messages(warnings)), null, false, false);
            this.warnings = List.copyOf(warnings);
        }
    }
}
