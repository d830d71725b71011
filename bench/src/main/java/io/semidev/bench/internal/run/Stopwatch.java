package io.semidev.bench.internal.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleSupplier;

/** Plain timing, for warm-up and for the units that JMH's samples are divided by. */
final class Stopwatch {
    /** Warm-up goes on in rounds of this length until one is no faster than the last. */
    private static final double ROUND_SECONDS = 0.25;

    private static final double STILL_IMPROVING = 0.95;

    /** However it goes, warm-up ends after this multiple of its least length. */
    private static final double LONGEST_WARM_UP = 4;

    private Stopwatch() {}

    static double seconds(Runnable task) {
        long start = System.nanoTime();
        task.run();
        return 1e-9 * (System.nanoTime() - start);
    }

    /** Repeats a timed task at least once, until that much wall time has passed. */
    static List<Double> repeat(DoubleSupplier timed, double seconds) {
        long end = System.nanoTime() + Math.round(1e9 * seconds);
        List<Double> times = new ArrayList<>();
        do {
            times.add(timed.getAsDouble());
        } while (System.nanoTime() - end < 0);
        return times;
    }

    /** Runs a timed task until the JIT has stopped making it faster, and returns its time then. */
    static double warmUp(DoubleSupplier timed, double leastSeconds) {
        long start = System.nanoTime();
        double previous = Double.POSITIVE_INFINITY;
        while (true) {
            double best = Collections.min(repeat(timed, Math.min(ROUND_SECONDS, leastSeconds)));
            double spent = 1e-9 * (System.nanoTime() - start);
            if (spent >= LONGEST_WARM_UP * leastSeconds
                    || (spent >= leastSeconds && best > STILL_IMPROVING * previous)) {
                return best;
            }
            previous = best;
        }
    }
}
