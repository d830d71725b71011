package io.semidev.simplex.internal;

/** One way to get nearer to the optimum before the ordinary pivots begin. {@link InitialBases} says which are taken. */
interface InitialBasis {
    /** A better start, or the same one if this opening has nothing to offer. It leaves the arrays of {@code from} as they are. */
    Start open(Workspace workspace, Start from);
}
