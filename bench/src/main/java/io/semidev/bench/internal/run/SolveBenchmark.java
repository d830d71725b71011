package io.semidev.bench.internal.run;

import io.semidev.reference.CopyClock;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * JMH's view of a subject. The harness has already forked this JVM for one row and warmed it up, so JMH runs in it: a
 * second fork would have to generate the instance again, and could not be told how many samples the row can afford.
 */
public class SolveBenchmark {
    /** Samples fill about this long. */
    private static final double MEASURE_SECONDS = 0.8;

    private static final double SAMPLE_SECONDS = 0.1;
    private static final int FEWEST_SAMPLES = 3;

    private static volatile @Nullable Subject current;

    /** A subject that needs nothing between solves. */
    @State(Scope.Benchmark)
    public static class Ready {
        final Subject subject = Objects.requireNonNull(current);
    }

    /** A subject whose model is built again before each solve, off the clock. */
    @State(Scope.Benchmark)
    public static class Rebuilt {
        final Subject subject = Objects.requireNonNull(current);

        @Setup(Level.Invocation)
        public void prepare() {
            subject.prepare(CopyClock.idle());
        }
    }

    @Benchmark
    public void own(Ready state) {
        state.subject.solve();
    }

    @Benchmark
    public void peer(Rebuilt state) {
        state.subject.solve();
    }

    static void prime(Subject subject) throws RunnerException {
        measure(subject, 0, 0, 1);
    }

    /** Seconds per solve, one value per sample. Each averages the solves of a tenth of a second, and at least one. */
    static List<Double> sample(Subject subject, double seconds, double effort) throws RunnerException {
        double length = Math.min(1, effort) * SAMPLE_SECONDS;
        long samples = Math.round(effort * MEASURE_SECONDS / Math.max(SAMPLE_SECONDS, seconds));
        return measure(subject, length, seconds < length ? 2 : 0, (int) Math.max(FEWEST_SAMPLES, samples));
    }

    private static List<Double> measure(Subject subject, double sampleSeconds, int warmUpSamples, int samples)
            throws RunnerException {
        current = subject;
        TimeValue length = TimeValue.milliseconds(Math.max(1, Math.round(1000 * sampleSeconds)));
        Options options = new OptionsBuilder()
                .include(SolveBenchmark.class.getName() + (subject.isPeer() ? ".peer" : ".own"))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(0)
                .warmupIterations(warmUpSamples)
                .warmupTime(length)
                .measurementIterations(samples)
                .measurementTime(length)
                .timeout(TimeValue.days(1))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        RunResult result;
        try {
            result = new Runner(options).runSingle();
        } catch (RunnerException e) {
            // JMH hands on what a solve threw as suppressed by its cause.
            Throwable[] thrown = Objects.requireNonNullElse(e.getCause(), e).getSuppressed();
            if (thrown.length > 0 && thrown[0] instanceof RuntimeException own) {
                throw own;
            }
            throw e;
        } finally {
            current = null;
        }
        return result.getBenchmarkResults().stream()
                .flatMap(fork -> fork.getIterationResults().stream())
                .map(iteration -> iteration.getPrimaryResult().getScore())
                .toList();
    }
}
