package io.semidev.bench.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;

/** Plain timing, for all but JMH's samples. */
public final class Stopwatch {
    private Stopwatch() {}

    public static double since(long startNanos) {
        return 1e-9 * (System.nanoTime() - startNanos);
    }

    static double seconds(Runnable task) {
        long start = System.nanoTime();
        task.run();
        return since(start);
    }

    /** Repeats a timed task at least once, until that much wall time has passed. */
    static List<Double> repeat(DoubleSupplier timed, double seconds) {
        long start = System.nanoTime();
        List<Double> times = new ArrayList<>();
        do {
            times.add(timed.getAsDouble());
        } while (since(start) < seconds);
        return times;
    }
}
