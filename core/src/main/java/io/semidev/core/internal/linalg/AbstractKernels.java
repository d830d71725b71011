package io.semidev.core.internal.linalg;

/** Groups vectors in fours, so that the operand they share is read once per group. */
abstract class AbstractKernels implements Kernels {
    private final int[] group = new int[4];

    /** The dot products of vectors[first..first + 4). */
    abstract void dotsOfFour(double[][] vectors, int first, double[] with, int length, double[] out);

    /** Adds the four vectors at the positions {@code group}. */
    abstract void addFour(double[][] vectors, double[] factors, int[] group, int length, double[] out);

    @Override
    public final void dots(double[][] vectors, int from, int to, double[] with, int length, double[] out) {
        int position = from;
        for (; position + 4 <= to; position += 4) {
            dotsOfFour(vectors, position, with, length, out);
        }
        for (; position < to; position++) {
            out[position] = dot(vectors[position], with, length);
        }
    }

    @Override
    public final void combine(double[][] vectors, double[] factors, int from, int to, int length, double[] out) {
        int waiting = 0;
        for (int position = from; position < to; position++) {
            if (factors[position] != 0) {
                group[waiting++] = position;
                if (waiting == group.length) {
                    addFour(vectors, factors, group, length, out);
                    waiting = 0;
                }
            }
        }
        for (int member = 0; member < waiting; member++) {
            addScaled(factors[group[member]], vectors[group[member]], length, out);
        }
    }
}
