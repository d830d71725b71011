package io.semidev.bench.internal.run;

import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;

/** Gets a solver past the loading and compiling of its code. */
public final class WarmUp {
    /** A solve this slow is sampled only once. */
    public static final double SLOW_SECONDS = 4;

    /** Starting up is a small part of a solve this long. */
    private static final double LONG_SECONDS = 30;

    /** A solve that takes less than this share of the one before it was still warming up. */
    private static final double STEADY_SHARE = 0.8;

    private static final double STEP_SECONDS = 0.2;

    /** A step is quiet if the JIT reports work for less than this share of it. */
    private static final double QUIET_SHARE = 0.15;

    /** The JIT reports a long compilation only when it ends, so one quiet step proves little. */
    private static final int QUIET_STEPS = 3;

    private WarmUp() {}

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

    /** Takes turns of a given number of solves until the JIT is quiet, and returns the seconds of a solve then; NaN if a turn fails. */
    public static double untilQuiet(IntFunction<Turn> turns, double leastSeconds, double mostSeconds) {
        double spent = 0;
        double best = Double.POSITIVE_INFINITY;
        long compiled = 0;
        int solves = 1;
        int quietSteps = 0;
        do {
            long start = System.nanoTime();
            Turn turn = turns.apply(solves);
            double seconds = Stopwatch.since(start);
            quietSteps = 1e-3 * (turn.compileMillis() - compiled) <= QUIET_SHARE * seconds ? quietSteps + 1 : 0;
            compiled = turn.compileMillis();
            best = Math.min(best, turn.seconds());
            spent += seconds;
            solves =
                    (int) Math.max(1, Math.round(solves * Math.min(STEP_SECONDS, mostSeconds / QUIET_STEPS) / seconds));
        } while (!Double.isNaN(best) && spent < mostSeconds && (spent < leastSeconds || quietSteps < QUIET_STEPS));
        return best;
    }
}
