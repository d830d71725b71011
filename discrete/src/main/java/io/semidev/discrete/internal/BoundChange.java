package io.semidev.discrete.internal;

/** Keeps one asset to the cells of a mask. */
record BoundChange(int asset, int mask) {
    BoundChange opposite() {
        return new BoundChange(asset, ~mask);
    }
}
