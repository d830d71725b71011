package io.semidev.discrete.internal;

/** Keeps one asset to the cells of a mask. */
record Ruling(int asset, int mask) {
    Ruling opposite() {
        return new Ruling(asset, ~mask);
    }
}
