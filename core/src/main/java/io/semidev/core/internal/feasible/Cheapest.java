package io.semidev.core.internal.feasible;

import java.util.Arrays;

/**
 * Of a stream of items, the cheapest whose sizes together cover a need. It keeps them in a heap with the dearest on top,
 * so that most of a long stream is turned away by one comparison with {@link #cutOff}. Reusable.
 */
final class Cheapest {
    private int[] items = new int[4];
    private double[] keys = new double[4];
    private double[] sizes = new double[4];
    private int size;
    private double need;
    private double covered;
    private double cutOff;

    void reset(double newNeed) {
        need = newNeed;
        size = 0;
        covered = 0;
        cutOff = Double.POSITIVE_INFINITY;
    }

    /** An item whose key is not below this is of no use. */
    double cutOff() {
        return cutOff;
    }

    void offer(int item, double key, double itemSize) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
            keys = Arrays.copyOf(keys, 2 * size);
            sizes = Arrays.copyOf(sizes, 2 * size);
        }
        int node = size++;
        for (; node > 0 && keys[(node - 1) / 2] < key; node = (node - 1) / 2) {
            move((node - 1) / 2, node);
        }
        items[node] = item;
        keys[node] = key;
        // Twice the need is as good as infinite, and can be subtracted again.
        sizes[node] = Math.min(itemSize, 2 * need);
        covered += sizes[node];
        while (size > 1 && covered - sizes[0] >= need) {
            dropDearest();
        }
        cutOff = covered >= need ? keys[0] : Double.POSITIVE_INFINITY;
    }

    void dropDearest() {
        covered -= sizes[0];
        size--;
        int node = 0;
        for (int child = 1; child < size; child = 2 * node + 1) {
            child += child + 1 < size && keys[child + 1] > keys[child] ? 1 : 0;
            if (keys[child] <= keys[size]) {
                break;
            }
            move(child, node);
            node = child;
        }
        move(size, node);
    }

    private void move(int from, int to) {
        items[to] = items[from];
        keys[to] = keys[from];
        sizes[to] = sizes[from];
    }

    /** What the kept items leave of the need; not positive once they cover it. */
    double shortfall() {
        return need - covered;
    }

    int size() {
        return size;
    }

    /** The kept items; the first is the dearest. */
    int item(int rank) {
        return items[rank];
    }

    double dearestKey() {
        return keys[0];
    }
}
