package io.semidev.discrete.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.core.LiveSolver.Checkpoint;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.internal.proof.TreeProof;
import org.junit.jupiter.api.Test;

class NodePoolTest {
    private static final int DEPTH = 14;

    /** No node of this tree is ever cut off, so taking the lowest bound first would hold its whole last level. */
    @Test
    void staysSmallWhileAHugeTreePassesThrough() {
        Problem problem = Problem.of(Sample.ofRows(new double[2][DEPTH]), 0);
        TreeProof proof = new TreeProof(problem);
        NodePool pool = new NodePool(20, 5, Checkpoint.COLD);
        pool.add(new Node(proof.root(), 0, 0, null, Checkpoint.COLD));
        int leaves = 0;
        while (pool.size() > 0) {
            Node node = pool.take();
            if (node.asset == DEPTH) {
                leaves++;
            } else {
                proof.split(node.region, node.asset, 1)
                        .forEach(part -> pool.add(new Node(part, node.asset + 1, 0, null, Checkpoint.COLD)));
            }
            assertThat(pool.size()).isLessThanOrEqualTo(20 + DEPTH);
        }
        assertThat(leaves).isEqualTo(1 << DEPTH);
    }
}
