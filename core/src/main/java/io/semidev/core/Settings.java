package io.semidev.core;

import io.semidev.core.internal.CoreCode;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How accurately, for how long and from where a solver works. Immutable and thread-safe. */
public final class Settings {
    private static final Settings DEFAULTS = new Settings(new Values());

    /** Reached only through a final field and never changed afterwards, which makes sharing it safe. */
    private static final class Values {
        double tolerance = 1e-8;
        double kktTolerance = 1e-5;
        Optional<Duration> timeLimit = Optional.empty();
        OptionalInt maxIterations = OptionalInt.empty();
        OptionalLong nodeLimit = OptionalLong.empty();
        int threads = Runtime.getRuntime().availableProcessors();
        KernelChoice kernels = KernelChoice.AUTO;
        Optional<WarmStart> warmStart = Optional.empty();
        Optional<Consumer<Progress>> listener = Optional.empty();
    }

    private final Values values;

    private Settings(Values values) {
        this.values = values;
    }

    /** A gap of 1e-8, no time limit, all cores, a cold start. */
    public static Settings defaults() {
        return DEFAULTS;
    }

    /** The certified relative gap at which an answer is optimal. */
    public Settings withTolerance(double tolerance) {
        Values next = copy();
        next.tolerance = checkTolerance(tolerance, "tolerance");
        return new Settings(next);
    }

    /** The KKT residual at which the published algorithms stop; 1e-5 by default, as in the paper. */
    public Settings withKktTolerance(double tolerance) {
        Values next = copy();
        next.kktTolerance = checkTolerance(tolerance, "KKT tolerance");
        return new Settings(next);
    }

    /** A limit on wall time for each solve, checked between iterations. */
    public Settings withTimeLimit(Duration limit) {
        if (limit.isNegative()) {
            throw CoreCode.NEGATIVE_TIME_LIMIT.refuse();
        }
        Values next = copy();
        next.timeLimit = Optional.of(limit);
        return new Settings(next);
    }

    public Settings withoutTimeLimit() {
        Values next = copy();
        next.timeLimit = Optional.empty();
        return new Settings(next);
    }

    /** Replaces the solver's own limit on what {@link Solution#iterations()} counts. */
    public Settings withMaxIterations(int iterations) {
        if (iterations < 0) {
            throw CoreCode.NEGATIVE_ITERATION_LIMIT.refuse(iterations);
        }
        Values next = copy();
        next.maxIterations = OptionalInt.of(iterations);
        return new Settings(next);
    }

    /** Stops the search of a discrete problem after this many {@link Progress#nodes()}, which is the same point on every machine. */
    public Settings withNodeLimit(long nodes) {
        if (nodes < 1) {
            throw CoreCode.BAD_NODE_LIMIT.refuse(nodes);
        }
        Values next = copy();
        next.nodeLimit = OptionalLong.of(nodes);
        return new Settings(next);
    }

    /** The most threads to use. The same problem and settings always give the same bits. */
    public Settings withThreads(int threads) {
        if (threads < 1) {
            throw CoreCode.TOO_FEW_THREADS.refuse(threads);
        }
        Values next = copy();
        next.threads = threads;
        return new Settings(next);
    }

    public Settings withKernels(KernelChoice kernels) {
        Values next = copy();
        next.kernels = Objects.requireNonNull(kernels, "kernels");
        return new Settings(next);
    }

    /** Starts from a nearby answer; null starts cold. A warm start changes the work, never the guarantee. */
    public Settings withWarmStart(@Nullable WarmStart start) {
        Values next = copy();
        next.warmStart = Optional.ofNullable(start);
        return new Settings(next);
    }

    /** Calls {@code listener} on the solving thread whenever the certified state is evaluated. */
    public Settings withListener(Consumer<Progress> listener) {
        Values next = copy();
        next.listener = Optional.of(listener);
        return new Settings(next);
    }

    public double tolerance() {
        return values.tolerance;
    }

    public double kktTolerance() {
        return values.kktTolerance;
    }

    public Optional<Duration> timeLimit() {
        return values.timeLimit;
    }

    public OptionalInt maxIterations() {
        return values.maxIterations;
    }

    public OptionalLong nodeLimit() {
        return values.nodeLimit;
    }

    public int threads() {
        return values.threads;
    }

    public KernelChoice kernels() {
        return values.kernels;
    }

    public Optional<WarmStart> warmStart() {
        return values.warmStart;
    }

    public Optional<Consumer<Progress>> listener() {
        return values.listener;
    }

    private static double checkTolerance(double tolerance, String name) {
        if (!(tolerance > 0 && tolerance < 1)) {
            throw CoreCode.BAD_TOLERANCE.refuse(name, tolerance);
        }
        return tolerance;
    }

    private Values copy() {
        Values next = new Values();
        next.tolerance = values.tolerance;
        next.kktTolerance = values.kktTolerance;
        next.timeLimit = values.timeLimit;
        next.maxIterations = values.maxIterations;
        next.nodeLimit = values.nodeLimit;
        next.threads = values.threads;
        next.kernels = values.kernels;
        next.warmStart = values.warmStart;
        next.listener = values.listener;

        return next;
    }
}
