package io.semidev.core;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.diagnostic.Doubts;
import java.util.List;

/** An exception that is about the input, and no fault of the library. */
public interface Refusal {
    /** The exception's message as data. */
    Diagnostic diagnostic();

    /** What the refused call had warned of until then, which is often the cause. */
    List<Diagnostic> warnings();

    /** Each doubt that stopped the call, which {@code withAccepted} can let pass. Empty if the input cannot be used at all. */
    default List<Diagnostic> doubts() {
        return diagnostic() instanceof Doubts doubts ? doubts.each() : List.of();
    }
}
