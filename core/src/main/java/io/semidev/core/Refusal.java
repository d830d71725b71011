package io.semidev.core;

import java.util.List;

/** An exception that is about the input, and no fault of the library. */
public interface Refusal {
    /** The exception's message as data. */
    Diagnostic diagnostic();

    /** What the refused call had warned of until then, which is often the cause. */
    List<Diagnostic> warnings();
}
