package io.semidev.reference;

import java.util.function.LongSupplier;

/** Adds up the time that a peer spends on handing models to its engine, which is no part of solving them. */
public final class CopyClock {
    private final boolean probing;
    private long copyNanos;
    private long probeNanos;

    private CopyClock(boolean probing) {
        this.probing = probing;
    }

    /** For solves that are timed or just wanted: it counts nothing, so threads may share it. */
    public static CopyClock idle() {
        return new CopyClock(false);
    }

    /** For solves that are made to learn how much of them is copying. */
    public static CopyClock probing() {
        return new CopyClock(true);
    }

    public boolean isProbing() {
        return probing;
    }

    /** Counts the time since {@code startNanos} as copying. */
    public void countSince(long startNanos) {
        if (probing) {
            copyNanos += System.nanoTime() - startNanos;
        }
    }

    /** For a copy that is hidden inside a solve call: {@code probe} repeats it alone, and returns its nanoseconds. */
    public void probe(LongSupplier probe) {
        if (probing) {
            long start = System.nanoTime();
            copyNanos += probe.getAsLong();
            probeNanos += System.nanoTime() - start;
        }
    }

    /** The share of copying in solves that took this long, probes included. */
    public double shareOf(double seconds) {
        return copyNanos / (1e9 * seconds - probeNanos);
    }
}
