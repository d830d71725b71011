package io.semidev.core.method;

/** What a method knows at the end of a solve, beyond its answer, and can go on from. It is immutable, and never believed. */
public interface KeptBasis {
    /** The same for a window of the same length that begins {@code periods} later. */
    KeptBasis slide(int periods);
}
