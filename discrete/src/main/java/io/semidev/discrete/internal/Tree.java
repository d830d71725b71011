package io.semidev.discrete.internal;

import io.semidev.core.internal.Deadline;
import io.semidev.core.internal.cells.Cells;
import io.semidev.core.internal.proof.RegionDuals;
import io.semidev.core.internal.proof.TreeProof;
import io.semidev.core.method.TreeCertifier;
import java.util.List;

/**
 * What all the parts of one search share.
 *
 * @param suspicions conflicts that are worth trying at every node
 */
record Tree(
        Cells cells,
        TreeCertifier certifier,
        PseudoCosts pseudoCosts,
        List<RegionDuals> suspicions,
        Deadline deadline) {
    TreeProof proof() {
        return certifier.proof;
    }
}
