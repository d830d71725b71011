package io.semidev.bench.internal.run;

import java.util.function.DoubleSupplier;

/** Tells a solve that is slow from one that was slow because it came first, and had classes to load and code to compile. */
public final class FirstSolves {
    /** A solve this slow is sampled only once. */
    public static final double SLOW_SECONDS = 4;

    /** Starting up is a small part of a solve this long. */
    private static final double LONG_SECONDS = 30;

    /** A solve that takes less than this share of the one before it was still warming up. */
    private static final double STEADY_SHARE = 0.8;

    private FirstSolves() {}

    /** Solves {@code again} until the time is no longer slow or no longer falls, and returns the last time. */
    public static double settle(double firstSeconds, DoubleSupplier again) {
        double seconds = firstSeconds;
        boolean falling = firstSeconds < LONG_SECONDS;
        while (falling && seconds >= SLOW_SECONDS) {
            double next = again.getAsDouble();
            falling = next < STEADY_SHARE * seconds;
            seconds = next;
        }
        return seconds;
    }
}
