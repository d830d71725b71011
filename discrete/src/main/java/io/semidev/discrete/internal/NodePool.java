package io.semidev.discrete.internal;

import io.semidev.core.LiveSolver.Checkpoint;
import io.semidev.core.Sample;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.PriorityQueue;
import java.util.Set;

/** The nodes that wait between rounds, lowest bound first. Its memory is bounded. */
final class NodePool {
    /** Beyond this many, new nodes are served first. The search then goes depth first, and the pool stops growing. */
    private static final int MOST_RANKED = 100_000;

    /** For the bases of the newest nodes. It is no share of the heap, so that every machine searches the same tree. */
    private static final long BASIS_BYTES = 48 << 20;

    private final PriorityQueue<Node> ranked = new PriorityQueue<>(
            Comparator.<Node>comparingDouble(node -> node.region.bound()).thenComparingLong(node -> node.ticket));
    private final Deque<Node> overflow = new ArrayDeque<>();
    private final Set<Node> withBasis = new LinkedHashSet<>();
    private final int mostRanked;
    private final long mostWithBasis;
    private final Checkpoint rootBasis;
    private long arrivals;

    /** @param held how many assets the root's answer holds, which tells the size of a basis */
    NodePool(Sample sample, int held, Checkpoint rootBasis) {
        this(
                MOST_RANKED,
                BASIS_BYTES / (Double.BYTES * (24L * sample.assets() + 6L * sample.periods() + 4L * held * held)),
                rootBasis);
    }

    NodePool(int mostRanked, long mostWithBasis, Checkpoint rootBasis) {
        this.mostRanked = mostRanked;
        this.mostWithBasis = mostWithBasis;
        this.rootBasis = rootBasis;
    }

    void add(Node node) {
        node.ticket = arrivals++;
        if (ranked.size() < mostRanked) {
            ranked.add(node);
        } else {
            overflow.push(node);
        }
        withBasis.add(node);
        if (withBasis.size() > mostWithBasis) {
            Node oldest = withBasis.iterator().next();
            withBasis.remove(oldest);
            oldest.parent = null;
            oldest.basis = rootBasis;
        }
    }

    Node take() {
        Node node = overflow.isEmpty() ? ranked.remove() : overflow.pop();
        withBasis.remove(node);
        return node;
    }

    int size() {
        return ranked.size() + overflow.size();
    }
}
