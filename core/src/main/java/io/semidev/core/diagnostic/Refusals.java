package io.semidev.core.diagnostic;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the exceptions that explain themselves share. */
public final class Refusals {
    private Refusals() {}

    /** An exception with a {@link Reason}. */
    public interface Explained {
        Reason reason();

        /** The exception's message as data. */
        default Diagnostic diagnostic() {
            Reason reason = reason();
            return reason.diagnostic != null ? reason.diagnostic : GeneralCode.OTHER.of(reason.message);
        }

        /** What the failed call had warned of until then, which is often the cause. */
        default List<Diagnostic> warnings() {
            return Objects.requireNonNullElse(reason().warnings, List.of());
        }
    }

    /** An exception's message as data, and the warnings that came before it. Only the message outlives serialisation. */
    public static final class Reason implements Serializable {
        private static final long serialVersionUID = 1;

        private final String message;
        private final transient @Nullable Diagnostic diagnostic;
        private transient @Nullable List<Diagnostic> warnings;

        public Reason(Diagnostic diagnostic) {
            this.diagnostic = diagnostic;
            message = diagnostic.message();
        }
    }

    /** Gives such an exception the warnings that came before it, and before those that it has already. */
    public static <E extends Throwable> E after(List<Diagnostic> warnings, E exception) {
        if (exception instanceof Explained explained) {
            Reason reason = explained.reason();
            reason.warnings = Stream.concat(warnings.stream(), explained.warnings().stream())
                    .distinct()
                    .toList();
        }
        return exception;
    }

    public static List<Diagnostic> warningsBefore(Throwable exception) {
        return exception instanceof Explained explained ? explained.warnings() : List.of();
    }
}
