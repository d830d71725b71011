package io.semidev.data.internal.source;

import io.semidev.data.InputException;

/** Refuses a table as soon as it is clear that it passes the limit on cells or cannot fit the heap. */
public final class MemoryBudget {
    /** Every number is held twice: in rows and in columns while reading, and by the table and the solver after it. */
    private static final int BYTES_PER_CELL = 2 * Double.BYTES;

    /** A label, its date and its place. */
    private static final int BYTES_PER_ROW = 250;

    /** The collector needs the rest. */
    private static final double USABLE_HEAP = 0.85;

    /** Before this many cells, read-ahead and the first rows say too little about the whole file. */
    private static final long CELLS_BEFORE_FORECAST = 1 << 20;

    private static final double MB = 1 << 20;
    private static final double GB = 1 << 30;

    private MemoryBudget() {}

    /** For a table whose rows are still coming, and whose size is forecast from the share of the file read. */
    public static void checkGrowing(long rows, long cells, Source source) {
        double share = source.shareRead().getAsDouble();
        boolean forecast = cells >= CELLS_BEFORE_FORECAST && share > 0;
        double scale = forecast ? 1 / share : 1;
        check(rows * scale, cells * scale, forecast ? "about " : "at least ", source);
    }

    public static void checkWhole(long rows, long cells, Source source) {
        check((double) rows, (double) cells, "", source);
    }

    /** For what no forecast caught. */
    public static InputException exhausted(Source source, OutOfMemoryError cause) {
        double heap = (double) source.limits().heapBytes();
        return source.error(cause, ReadCode.OUT_OF_MEMORY, in(MB, heap), in(GB, 2 * heap));
    }

    private static void check(double rows, double cells, String qualifier, Source source) {
        double heap = (double) source.limits().heapBytes();
        double needed = (cells * BYTES_PER_CELL + rows * BYTES_PER_ROW) / USABLE_HEAP;
        if (cells > (double) source.limits().cells()) {
            throw source.error(
                    ReadCode.TOO_MANY_CELLS, qualifier, cells, source.limits().cells());
        } else if (needed > heap) {
            throw source.error(
                    ReadCode.TOO_LITTLE_MEMORY, qualifier, cells, in(MB, needed), in(MB, heap), in(GB, 1.5 * needed));
        }
    }

    private static long in(double unit, double bytes) {
        return (long) Math.ceil(bytes / unit);
    }
}
