package io.semidev.bench.internal.run;

import io.semidev.core.KernelChoice;
import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.internal.Deviations;
import io.semidev.core.kernels.Algebra;
import io.semidev.reports.results.Row;
import java.util.Collections;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;

/** The two units that a row's time can be divided by, both measured in the row's own JVM. */
final class Units {
    private static final double LEAST_WARM_UP_SECONDS = 0.15;
    private static final double MOST_WARM_UP_SECONDS = 1.5;
    private static final double MEASURE_SECONDS = 0.15;

    /** The yardstick's numbers fit the second-level cache, like a small problem. */
    private static final int YARDSTICK_LENGTH = 20_000;

    private Units() {}

    /** The median time of one threaded Aᵀv with the best kernels, whichever the solver had. */
    static double passSeconds(Problem problem, Settings settings, double effort) {
        Deviations data = problem.sample().internal();
        Algebra algebra = Algebra.of(settings.withKernels(KernelChoice.VECTOR));
        double[] slopes = new SplittableRandom(1).doubles(data.periods()).toArray();
        double[] prices = new double[data.assets()];
        DoubleSupplier pass =
                () -> Stopwatch.seconds(() -> algebra.transposeTimes(data.columns(), data.assets(), slopes, prices));
        WarmUp.untilQuiet(count -> Turn.of(pass, count), effort * LEAST_WARM_UP_SECONDS, effort * MOST_WARM_UP_SECONDS);
        return Row.median(Stopwatch.repeat(pass, effort * MEASURE_SECONDS));
    }

    /** The best time of a fixed loop that no change to this project can slow down. */
    static double yardstickSeconds(double effort) {
        double[] source = new SplittableRandom(1).doubles(YARDSTICK_LENGTH).toArray();
        double[] target = new double[source.length];
        return Collections.min(
                Stopwatch.repeat(() -> Stopwatch.seconds(() -> runningSums(source, target)), effort * MEASURE_SECONDS));
    }

    private static void runningSums(double[] source, double[] target) {
        double sum = 0;
        for (int index = 0; index < source.length; index++) {
            sum = 0.5 * sum + source[index];
            target[index] = sum;
        }
    }
}
