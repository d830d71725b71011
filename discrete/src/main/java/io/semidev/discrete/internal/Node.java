package io.semidev.discrete.internal;

import io.semidev.core.LiveSolver.Checkpoint;
import io.semidev.core.Solution;
import io.semidev.core.internal.proof.Region;
import org.jspecify.annotations.Nullable;

/** An open leaf of the tree, with what is known of its parent. */
final class Node {
    final Region region;

    /** How far its bound change moves the parent's weight of this asset. */
    final int asset;

    final double move;

    /** The answer and the basis of the parent. A node that waits long gives both up. */
    @Nullable
    Solution parent;

    Checkpoint basis;

    /** Its place in the order of arrival, which breaks ties. */
    long ticket;

    Node(Region region, int asset, double move, @Nullable Solution parent, Checkpoint basis) {
        this.region = region;
        this.asset = asset;
        this.move = move;
        this.parent = parent;
        this.basis = basis;
    }
}
