package io.semidev.core.internal;

/** Picks the smallest few of many values in about linear time. */
public final class Selection {
    private Selection() {}

    /**
     * Writes the positions of the {@code count} smallest of {@code values[0..length)} into {@code positions}. The
     * largest of them comes first; the rest are in no particular order.
     */
    public static void smallest(double[] values, int length, int count, int[] positions) {
        if (count == 0) {
            return;
        }
        for (int node = count - 1; node >= 0; node--) {
            siftDown(values, positions, count, node, node);
        }
        double largestKept = values[positions[0]];
        for (int position = count; position < length; position++) {
            if (values[position] < largestKept) {
                siftDown(values, positions, count, 0, position);
                largestKept = values[positions[0]];
            }
        }
    }

    private static void siftDown(double[] values, int[] heap, int size, int start, int position) {
        int node = start;
        for (int child = 2 * node + 1; child < size; child = 2 * node + 1) {
            if (child + 1 < size && values[heap[child + 1]] > values[heap[child]]) {
                child++;
            }
            if (values[heap[child]] <= values[position]) {
                break;
            }
            heap[node] = heap[child];
            node = child;
        }
        heap[node] = position;
    }
}
