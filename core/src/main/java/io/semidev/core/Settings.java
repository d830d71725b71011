package io.semidev.core;

import io.semidev.core.internal.CoreCode;
import io.semidev.core.internal.Fields;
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

    private static final class Values extends Fields<Values> {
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
        return with(next -> next.tolerance = checkTolerance(tolerance, "tolerance"));
    }

    /** The KKT residual at which the published algorithms stop; 1e-5 by default, as in the paper. */
    public Settings withKktTolerance(double tolerance) {
        return with(next -> next.kktTolerance = checkTolerance(tolerance, "KKT tolerance"));
    }

    /** A limit on wall time for each solve, checked between iterations. */
    public Settings withTimeLimit(Duration limit) {
        if (limit.isNegative()) {
            throw CoreCode.NEGATIVE_TIME_LIMIT.refuse();
        }
        return with(next -> next.timeLimit = Optional.of(limit));
    }

    public Settings withoutTimeLimit() {
        return with(next -> next.timeLimit = Optional.empty());
    }

    /** Replaces the solver's own limit on what {@link Solution#iterations()} counts. */
    public Settings withMaxIterations(int iterations) {
        if (iterations < 0) {
            throw CoreCode.NEGATIVE_ITERATION_LIMIT.refuse(iterations);
        }
        return with(next -> next.maxIterations = OptionalInt.of(iterations));
    }

    /** Stops the search of a discrete problem after this many {@link Progress#nodes()}, which is the same point on every machine. */
    public Settings withNodeLimit(long nodes) {
        if (nodes < 1) {
            throw CoreCode.BAD_NODE_LIMIT.refuse(nodes);
        }
        return with(next -> next.nodeLimit = OptionalLong.of(nodes));
    }

    /** The most threads to use. The same problem and settings always give the same bits. */
    public Settings withThreads(int threads) {
        if (threads < 1) {
            throw CoreCode.TOO_FEW_THREADS.refuse(threads);
        }
        return with(next -> next.threads = threads);
    }

    public Settings withKernels(KernelChoice kernels) {
        return with(next -> next.kernels = Objects.requireNonNull(kernels, "kernels"));
    }

    /** Starts from a nearby answer; null starts cold. A warm start changes the work, never the guarantee. */
    public Settings withWarmStart(@Nullable WarmStart start) {
        return with(next -> next.warmStart = Optional.ofNullable(start));
    }

    /** Calls {@code listener} on the solving thread whenever the certified state is evaluated. */
    public Settings withListener(Consumer<Progress> listener) {
        return with(next -> next.listener = Optional.of(listener));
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

    private Settings with(Consumer<Values> change) {
        return new Settings(values.with(change));
    }
}
