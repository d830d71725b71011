package io.semidev.core;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.diagnostic.Doubts;
import io.semidev.core.diagnostic.Refusals;
import java.util.List;

/** An exception that is about the input, and no fault of the library. */
public interface Refusal extends Refusals.Explained {

    /** Each doubt that stopped the call, which {@code withAccepted} can let pass. Empty if the input cannot be used at all. */
    default List<Diagnostic> doubts() {
        return diagnostic() instanceof Doubts doubts ? doubts.each() : List.of();
    }
}
