package io.semidev.core;

/** Which risk a {@link Problem} minimises. A holds mean minus return, ε is the radius. */
public enum Model {
    /** Zhou and Liu's objective, ε + mean (Ax − ε)₊. It never exceeds the true worst case. */
    PAPER,
    /** The true worst case over the Wasserstein ball, ε + max(mean (Ax − ε)₊, mean (−Ax − ε)₊). */
    EXACT
}
