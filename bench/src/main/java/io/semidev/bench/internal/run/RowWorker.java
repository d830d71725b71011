package io.semidev.bench.internal.run;

import io.semidev.commands.Solvers;
import io.semidev.core.Problem;
import io.semidev.core.Solver;
import io.semidev.reference.internal.CopyClock;
import io.semidev.reference.internal.TimedPeer;
import io.semidev.reports.results.ResultsFile;
import io.semidev.reports.results.Row;
import java.util.List;
import java.util.Optional;
import org.openjdk.jmh.runner.RunnerException;

/**
 * The forked JVM that measures one round of a row, or of several in turn. On standard output it announces how long each phase may take, so that
 * {@link Fork} can kill it, and reports the row as soon as it has one, so that a later kill loses nothing.
 */
public final class RowWorker {
    static final String REPLY = "@";
    static final String ALLOWANCE = REPLY + "allow ";
    static final String ROW = REPLY + "row ";
    static final String IDLE = REPLY + "idle";

    /** C2 needs about this long to compile the vector kernels on two cores. Native code needs only warm caches. */
    private static final double JAVA_WARM_UP_SECONDS = 1.5;

    /** After another row, only the paths that are new to this one remain to be compiled. */
    private static final double FURTHER_WARM_UP_SECONDS = 0.5;

    private static final double NATIVE_WARM_UP_SECONDS = 0.05;

    /** However busy the JIT, warm-up ends after this multiple of those lengths. */
    private static final double LONGEST_WARM_UP = 5;

    /** Samples fill about this long, within the counts below. */
    private static final double MEASURE_SECONDS = 0.8;

    private static final double SAMPLE_SECONDS = 0.1;

    private static final int FEWEST_SAMPLES = 3;

    /** The share of copying is the median of the probes of this long. */
    private static final double PROBE_SECONDS = 0.3;

    /** For warm-up, model building and the units, beside the repeated solves themselves. */
    private static final double REPEAT_SECONDS = 120;

    private final Job job;
    private final WorkerLine parent;

    /** Whether this JVM has had another job. */
    private final boolean used;

    private RowWorker(Job job, WorkerLine parent, boolean used) {
        this.job = job;
        this.parent = parent;
        this.used = used;
    }

    /** Each order is a job. */
    public static void main(String[] args) throws InterruptedException, RunnerException {
        WorkerLine parent = new WorkerLine();
        for (boolean used = false;
                new RowWorker(ResultsFile.fromLine(parent.nextOrder(), Job.class), parent, used).measure();
                used = true) {
            // The collector must not be at work while another JVM is timed.
            System.gc();
            parent.reply(IDLE);
        }
        System.exit(0);
    }

    /** Returns whether this JVM is worth keeping for another row. One that holds a native peer's model is not. */
    private boolean measure() throws RunnerException {
        Solver solver = Solvers.named(job.entrant().solver());
        Problem problem = job.instance().problem(job.settings().seed());
        Optional<Row> refusal = job.refusal(solver, problem);
        if (refusal.isPresent()) {
            report(refusal.get());
            return false;
        }
        Subject subject = job.subject(solver, problem);
        measure(subject);
        return !subject.isNative();
    }

    private void measure(Subject subject) throws RunnerException {
        subject.prepare(CopyClock.idle());
        allowSolves(1, 0);
        double first = Stopwatch.seconds(subject::solve);
        allowSolves(2, WorkerJvm.UNTIMED_SECONDS);
        Long peakBytes = used ? null : PeakMemory.bytesOf(ProcessHandle.current());
        RowDraft draft = subject.judge(job);
        draft.samples = List.of(first);
        draft.peakBytes = peakBytes;
        boolean finished = draft.toRow().isFinished();
        String note = draft.note;
        report(draft.noted(note != null ? note : "only its first, cold solve was timed; a repeat did not end")
                .toRow());
        draft.note = note;
        double cost = !finished || subject.isNative()
                ? first
                : FirstSolves.settle(first, () -> {
                    allowSolves(1, REPEAT_SECONDS);
                    return subject.timeOnce();
                });
        boolean slow = cost >= FirstSolves.SLOW_SECONDS;
        allowSolves(2 * FEWEST_SAMPLES, REPEAT_SECONDS);
        draft.samples = finished && !slow ? sample(subject, cost) : List.of(cost);
        draft.yardstickSeconds = Units.yardstickSeconds();
        if (job.round() == 1) {
            subject.describe(draft, job.effort());
        }
        // A slow row pays for the probe only if it matters enough to get a second round.
        if (finished && subject.solver instanceof TimedPeer && (job.round() == 2 || (job.round() == 1 && !slow))) {
            double share = RowDraft.median(Stopwatch.repeat(subject::copyShare, job.effort() * PROBE_SECONDS));
            draft.copyShare = share > 0 && share < 1 ? share : Double.NaN;
        }
        report(draft.toRow());
    }

    private List<Double> sample(Subject subject, double coldCost) throws RunnerException {
        double warmUp = job.effort() * (subject.isNative() ? NATIVE_WARM_UP_SECONDS : JAVA_WARM_UP_SECONDS);
        double least = used ? job.effort() * FURTHER_WARM_UP_SECONDS : warmUp;
        double sampleSeconds = Math.min(1, job.effort()) * SAMPLE_SECONDS;
        if (!subject.isPeer()) {
            Units.outgrowScalarKernels(subject.settings);
        }
        if (!used && !subject.isNative() && coldCost < JAVA_WARM_UP_SECONDS) {
            // Starting JMH loads classes, which sends compiled code back to the JIT, so it must precede the warm-up.
            SolveBenchmark.measure(subject, sampleSeconds, 0, 1);
        }
        double cost = coldCost > warmUp && subject.isNative()
                ? coldCost
                : Stopwatch.warmUp(subject::timeOnce, least, LONGEST_WARM_UP * warmUp);
        int samples = (int)
                Math.max(FEWEST_SAMPLES, Math.round(job.effort() * MEASURE_SECONDS / Math.max(SAMPLE_SECONDS, cost)));
        return SolveBenchmark.measure(subject, sampleSeconds, cost < sampleSeconds ? 2 : 0, samples);
    }

    private void allowSolves(int solves, double extraSeconds) {
        parent.reply(ALLOWANCE + (solves * job.settings().timeLimitSeconds() + extraSeconds));
    }

    private void report(Row row) {
        parent.reply(ROW + ResultsFile.toLine(row));
    }
}
