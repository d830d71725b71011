package io.semidev.core.kernels;

/** Picks the smallest few of many values in about linear time. */
public final class Selection {
    /** From this count on, a sampled cut-off is faster than a heap alone. */
    private static final int MANY = 24;

    /** The sample is sized so that this many of its values are expected among the wanted ones. */
    private static final int SAMPLE_PER_RANK = 8;

    /** The cut-off aims to leave two, so more than this shows that the sample misled. */
    private static final int SURVIVORS_PER_RANK = 4;

    private Selection() {}

    /**
     * Writes the positions of the {@code count} smallest of {@code values[0..length)} into {@code positions}. The
     * largest of them comes first; the rest are in no particular order.
     */
    public static void smallest(double[] values, int length, int count, int[] positions) {
        if (count == 1) {
            positions[0] = leastOf(values, length, 1);
        } else if (count > MANY && length > 2 * count) {
            smallestOfMany(values, length, count, positions);
        } else if (count > 0) {
            keepSmallest(values, length, count, positions);
        }
    }

    /** The first position at which {@code sign} times the value is least. */
    public static int leastOf(double[] values, int length, double sign) {
        int best = 0;
        double least = sign * values[0];
        for (int position = 1; position < length; position++) {
            if (sign * values[position] < least) {
                least = sign * values[position];
                best = position;
            }
        }
        return best;
    }

    /** The value that sorting {@code values[0..length)} would put at {@code rank}, by Hoare's selection. It reorders them. */
    public static double atRank(double[] values, int length, int rank) {
        int from = 0;
        int to = length - 1;
        while (from < to) {
            double pivot = values[(from + to) >>> 1];
            int left = from;
            int right = to;
            while (left <= right) {
                while (values[left] < pivot) {
                    left++;
                }
                while (values[right] > pivot) {
                    right--;
                }
                if (left <= right) {
                    double swapped = values[left];
                    values[left++] = values[right];
                    values[right--] = swapped;
                }
            }
            from = right < rank ? left : from;
            to = rank < left ? right : to;
        }
        return values[rank];
    }

    /** A cut-off from a sample discards most values first, since each one that enters a large heap is costly. */
    private static void smallestOfMany(double[] values, int length, int count, int[] positions) {
        double[] sample = new double[length / ((count + SAMPLE_PER_RANK - 1) / SAMPLE_PER_RANK)];
        int stride = length / sample.length;
        for (int draw = 0; draw < sample.length; draw++) {
            sample[draw] = values[draw * stride];
        }
        int[] lowest = new int[Math.min(sample.length, SAMPLE_PER_RANK * 2)];
        keepSmallest(sample, sample.length, lowest.length, lowest);
        double cutOff = sample[lowest[0]];
        int[] survivors = new int[Math.min(length, SURVIVORS_PER_RANK * count)];
        int found = 0;
        for (int position = 0; position < length && found < survivors.length; position++) {
            survivors[found] = position;
            found += (int) (Double.doubleToRawLongBits(values[position] - cutOff) >>> (Long.SIZE - 1));
        }
        if (found < count || found == survivors.length || !Double.isFinite(cutOff)) {
            keepSmallest(values, length, count, positions);
            return;
        }
        partition(values, survivors, found, count - 1);
        positions[0] = survivors[count - 1];
        System.arraycopy(survivors, 0, positions, 1, count - 1);
    }

    /** Quickselect: puts the position of this rank in its place, with no larger value before it. */
    private static void partition(double[] values, int[] positions, int length, int rank) {
        int from = 0;
        int to = length - 1;
        while (from < to) {
            double pivot = values[positions[rank]];
            int left = from;
            int right = to;
            while (left <= right) {
                while (values[positions[left]] < pivot) {
                    left++;
                }
                while (values[positions[right]] > pivot) {
                    right--;
                }
                if (left <= right) {
                    int swapped = positions[left];
                    positions[left++] = positions[right];
                    positions[right--] = swapped;
                }
            }
            from = right < rank ? left : from;
            to = rank < left ? right : to;
        }
    }

    private static void keepSmallest(double[] values, int length, int count, int[] positions) {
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
