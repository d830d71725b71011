package io.semidev.core.kernels;

import io.semidev.core.KernelChoice;
import io.semidev.core.Settings;
import io.semidev.core.internal.linalg.KernelProvider;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Products with a set of columns, spread over threads when they are large, and counted as work. Columns are passed as
 * arrays of references, so a subset of A costs no copy. One instance serves one solve; it is not thread-safe.
 */
public final class Algebra {

    /** Waking a thread takes about as long as this many multiply-adds. */
    private static final long WORK_PER_THREAD = 200_000;

    /** Threads take a product in steps of at least this size, so that one which starts late takes fewer. */
    private static final long WORK_PER_STEP = 25_000;

    private static final int STEPS_PER_THREAD = 64;

    /** A large sum has up to this many parts, which is about as many threads as memory can feed. */
    private static final int MOST_PARTS = 24;

    /** The kernels read this many columns at once, and the fused pass uses them twice while they are still in cache. */
    private static final int GROUP = 4;

    private boolean vector;

    /** Whether the vector kernels take over once they are worth compiling. */
    private boolean awaitsVector;

    private final int threads;
    private Kernels[] kernels;
    private double[][] partialSums = {};
    private long work;

    public Algebra(boolean vector, int threads) {
        this.vector = vector;
        this.threads = threads;
        kernels = new Kernels[] {KernelProvider.create(vector)};
    }

    public static Algebra of(Settings settings) {
        boolean auto = settings.kernels() == KernelChoice.AUTO;
        boolean worthwhile = KernelProvider.defaultsToVector();
        Algebra algebra =
                new Algebra(auto ? worthwhile : settings.kernels() == KernelChoice.VECTOR, settings.threads());
        algebra.awaitsVector = auto && !worthwhile;
        return algebra;
    }

    /** The calling thread's kernels. Their work is counted only through {@link #addWork}. */
    public Kernels kernels() {
        return kernels[0];
    }

    /** The kernels of one part of a job that {@link #split} has divided. */
    public Kernels kernels(int part) {
        return kernels[part];
    }

    public boolean awaitsVector() {
        return awaitsVector;
    }

    public long work() {
        return work;
    }

    public void addWork(long multiplyAdds) {
        work += multiplyAdds;
        if (awaitsVector) {
            switchIfWorthwhile(multiplyAdds);
        }
    }

    private void switchIfWorthwhile(long multiplyAdds) {
        KernelProvider.countScalarWork(multiplyAdds);
        if (KernelProvider.defaultsToVector()) {
            awaitsVector = false;
            vector = true;
            Arrays.setAll(kernels, part -> KernelProvider.create(true));
        }
    }

    /** Counts a job and says into how many parts to split it. */
    public int split(long multiplyAdds) {
        addWork(multiplyAdds);
        int parts = (int) Math.max(1, Math.min(threads, multiplyAdds / WORK_PER_THREAD));
        for (int part = kernels.length; part < parts; part++) {
            kernels = Arrays.copyOf(kernels, part + 1);
            kernels[part] = KernelProvider.create(vector);
        }
        return parts;
    }

    /** out = Aᵀv on the first {@code count} columns. */
    public void transposeTimes(double[][] columns, int count, double[] v, double[] out) {
        transposeTimes(columns, count, 0, v, out);
    }

    /** The same with each column's entries from {@code start} on. */
    public void transposeTimes(double[][] columns, int count, int start, double[] v, double[] out) {
        int parts = split((long) count * v.length);
        if (parts == 1) {
            kernels().dots(columns, 0, count, start, v, v.length, out);
            return;
        }
        // Steps take whole groups, since a column that is left over is read at half the speed.
        int groups = (count + GROUP - 1) / GROUP;
        int steps = (int)
                Math.min(groups, Math.min((long) STEPS_PER_THREAD * parts, (long) count * v.length / WORK_PER_STEP));
        Workers.share(parts, steps, (worker, step) -> {
            int to = Math.min(count, GROUP * share(groups, step + 1, steps));
            kernels(worker).dots(columns, GROUP * share(groups, step, steps), to, start, v, v.length, out);
        });
    }

    /** out = Ax on the first {@code count} columns. Columns with a zero weight cost nothing. */
    public void times(double[][] columns, int count, double[] x, double[] out) {
        int used = 0;
        for (int column = 0; column < count; column++) {
            used += x[column] != 0 ? 1 : 0;
        }
        if ((long) used * out.length < 2 * WORK_PER_THREAD) {
            addWork((long) used * out.length);
            Arrays.fill(out, 0);
            kernels().combine(columns, x, 0, count, out.length, out);
            return;
        }
        sumParts(
                (long) used * out.length,
                count,
                out,
                (own, from, to, sum) -> own.combine(columns, x, from, to, sum.length, sum));
    }

    /** prices = Aᵀd and out = A · prices on the first {@code count} columns, reading each from memory once. */
    public void normalTimes(double[][] columns, int count, double[] d, double[] prices, double[] out) {
        sumParts(2L * count * d.length, count, out, (own, from, to, sum) -> {
            for (int first = from; first < to; first += GROUP) {
                int last = Math.min(first + GROUP, to);
                own.dots(columns, first, last, d, d.length, prices);
                own.combine(columns, prices, first, last, sum.length, sum);
            }
        });
    }

    /** Adds the outer products of the vectors in [from, to) to the first {@code size} rows of a lower triangle. */
    public void addOuterProducts(double[][] vectors, int from, int to, int size, double[][] out) {
        int parts = split((long) size * size * (to - from) / 2);
        // The parts of the triangle have about equal areas, and begin on even rows.
        IntUnaryOperator firstRow = part -> part == parts ? size : (int) (size * Math.sqrt((double) part / parts)) & -2;
        Workers.share(parts, parts, (worker, part) -> kernels(worker)
                .addOuterProducts(vectors, from, to, firstRow.applyAsInt(part), firstRow.applyAsInt(part + 1), out));
    }

    private interface PartialSum {
        void add(Kernels own, int from, int to, double[] sum);
    }

    /** Parts are fixed by the work and added in order, so that the bits depend neither on timing nor on the number of threads. */
    private void sumParts(long multiplyAdds, int count, double[] out, PartialSum job) {
        int workers = Math.min(split(multiplyAdds), MOST_PARTS);
        int most = (int) Math.max(1, Math.min(MOST_PARTS, multiplyAdds / WORK_PER_THREAD));
        // Two threads can share an even number.
        int parts = Math.max(1, most & -2);
        if (partialSums.length < parts || partialSums[0].length != out.length) {
            partialSums = new double[parts][out.length];
        }
        Workers.share(workers, parts, (worker, part) -> {
            double[] sum = part == 0 ? out : partialSums[part];
            Arrays.fill(sum, 0);
            job.add(kernels(worker), share(count, part, parts), share(count, part + 1, parts), sum);
        });
        for (int part = 1; part < parts; part++) {
            kernels().addScaled(1, partialSums[part], out.length, out);
        }
    }

    private static int share(int count, int part, int parts) {
        return (int) ((long) count * part / parts);
    }
}
