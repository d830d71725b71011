package io.semidev.bench.internal.run;

import io.semidev.reference.CopyClock;
import io.semidev.reports.results.Row;
import java.util.List;
import org.openjdk.jmh.runner.RunnerException;

/** What is timed, again and again in one JVM. */
abstract class Subject {
    /** The share of copying is the median of the probes of this long. */
    private static final double PROBE_SECONDS = 1;

    /** Whether each solve needs {@link #prepare} before it. */
    abstract boolean isPeer();

    /** What precedes each solve, off the clock. The next solve tells {@code clock} of a peer's copying. */
    abstract void prepare(CopyClock clock);

    abstract void solve();

    /** The verdict on the last solve. */
    abstract Row judge(Job job);

    /** Adds the figures that are measured in the first round alone. */
    Row describe(Row row, double effort) {
        return row;
    }

    /** In which it runs. */
    ProcessHandle process() {
        return ProcessHandle.current();
    }

    /** After its last solve. */
    void close() {}

    /** Prepares, and returns the seconds of one solve. */
    final double timeOnce() {
        prepare(CopyClock.idle());
        return Stopwatch.seconds(this::solve);
    }

    /** The row of the first solve with a round's figures. A slow or unfinished one has {@code seconds} as its only sample. */
    final Row sampled(Row first, Job job, double seconds) throws RunnerException {
        boolean slow = seconds >= WarmUp.SLOW_SECONDS;
        List<Double> samples =
                first.isFinished() && !slow ? SolveBenchmark.sample(this, seconds, job.effort()) : List.of(seconds);
        double median = Row.median(samples);
        double yardstick = Units.yardstickSeconds(job.effort());
        Row row = job.round() == 1 ? describe(first, job.effort()) : first;
        // A slow row pays for the probe only if it matters enough to get a second round.
        boolean probed =
                first.isFinished() && job.entrant().isPeer() && (job.round() == 2 || (job.round() == 1 && !slow));
        double share = probed ? Row.median(Stopwatch.repeat(this::copyShare, job.effort() * PROBE_SECONDS)) : 0;
        return row.timed(median, samples).heldToLimit().with(copy -> {
            copy.yardstickSeconds = yardstick;
            copy.copySeconds = share > 0 && share < 1 ? share * median : null;
        });
    }

    private double copyShare() {
        CopyClock clock = CopyClock.probing();
        prepare(clock);
        return clock.shareOf(Stopwatch.seconds(this::solve));
    }
}
