package io.semidev.bench.internal.harness;

import io.semidev.bench.internal.instance.Workload;
import io.semidev.bench.internal.run.Job;
import io.semidev.bench.internal.run.WarmUp;
import io.semidev.reports.results.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The workers of one round of {@code bench}: a new one for each row, or one for each solver, which then compiles its code only once. */
final class WorkerPool implements AutoCloseable {
    /** C2 needs about this long to compile the vector kernels on two cores. Native code needs only warm caches. */
    private static final double JAVA_WARM_UP_SECONDS = 1.5;

    private static final double NATIVE_WARM_UP_SECONDS = 0.05;

    /** After another row, only the paths that are new to this one remain to be compiled. */
    private static final double FURTHER_WARM_UP_SECONDS = 0.5;

    /** However busy the JIT, warm-up ends after this multiple of its length. */
    private static final double LONGEST_WARM_UP = 5;

    private final boolean shared;
    private final Map<String, Worker> bySolver = new HashMap<>();

    WorkerPool(boolean shared) {
        this.shared = shared;
    }

    Row measure(Job job) {
        boolean used = bySolver.containsKey(job.solver());
        boolean isNative = job.entrant().isNative() && job.instance().workload().shape == Workload.Shape.ONE_SOLVE;
        Worker worker = bySolver.computeIfAbsent(
                job.solver(), solver -> new Worker(System.getProperty("java.class.path"), List.of()));
        worker.open(job);
        worker.awaitRow();
        if (worker.row().seconds() != null) {
            worker.sample(
                    worker.row().isFinished()
                            ? warmUp(worker, job.effort(), isNative, used)
                            : worker.last().seconds());
        }
        // A native peer's model would stay in memory beside the other solvers' rows.
        if (!shared || isNative || worker.isLost()) {
            bySolver.remove(job.solver());
            worker.close();
        }
        return worker.row();
    }

    /** Returns the seconds of a solve afterwards. */
    private static double warmUp(Worker worker, double effort, boolean isNative, boolean used) {
        double length = effort * (isNative ? NATIVE_WARM_UP_SECONDS : JAVA_WARM_UP_SECONDS);
        double first = worker.last().seconds();
        double seconds =
                isNative ? first : WarmUp.settle(first, () -> worker.turn(1).seconds());
        if (seconds >= (isNative ? length : WarmUp.SLOW_SECONDS)) {
            return seconds;
        }
        if (!used && !isNative && seconds < JAVA_WARM_UP_SECONDS) {
            worker.prime();
            // The start of JMH must not count as warm-up.
            worker.turn(1);
        }
        return WarmUp.untilQuiet(
                worker::turn, used ? effort * FURTHER_WARM_UP_SECONDS : length, LONGEST_WARM_UP * length);
    }

    @Override
    public void close() {
        bySolver.values().forEach(Worker::close);
    }
}
