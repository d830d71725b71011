package io.semidev.portfolio.internal.allocation;

import io.semidev.core.diagnostic.Diagnostic;
import java.util.List;

/**
 * Something that was asked for and out of reach, and gave way by the least that it could.
 *
 * @param conflict the limits that could not all be met, if it was one of those
 */
public record Relaxation(Kind kind, List<Diagnostic> conflict) {
    /** What gave way. */
    public enum Kind {
        CAP,
        LIMIT,
        FLOOR,
        /** The least risk took its place. */
        OBJECTIVE
    }

    public static Relaxation of(Kind kind) {
        return new Relaxation(kind, List.of());
    }
}
