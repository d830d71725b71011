package io.semidev.core.method;

/** What a method knows at the end of a solve, beyond its answer, and can go on from. It is immutable. A stale one costs work and never accuracy, since the certificate checks each answer against the data. */
public interface KeptBasis {
    /** The same for a window of the same length that begins {@code periods} later. */
    KeptBasis slide(int periods);
}
