package io.semidev.bench.internal.run;

import io.semidev.commands.Solvers;
import io.semidev.core.Problem;
import io.semidev.core.Solver;
import io.semidev.core.kernels.Algebra;
import io.semidev.reports.results.ResultsFile;
import io.semidev.reports.results.Row;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/**
 * The JVM of one build in {@code ab}. It solves only when told to, and is silent while the other build has its turn.
 * Later releases will give these orders to this class, so they must stay as they are. In a release without this class it
 * is borrowed from the running one, and must then touch none of the project's classes by name.
 */
public final class TurnWorker {
    /** Followed by a job. The reply is the row of one certified solve. */
    public static final String OPEN = "open ";

    /** Followed by a number of solves. The reply is their mean in seconds, and the JIT's milliseconds so far. */
    public static final String TURN = "turn ";

    /** Followed by a number that stands for a core, on which the turns of this job are then taken. There is no reply. */
    public static final String PIN = "pin ";

    public static final String REPLY = "@turn ";

    /** Multiply-adds that the kernels are told of at the start, so that the default is the one of any long run. */
    static final long LONG_RUN = 1L << 40;

    /** A job that has been solved once. */
    record Opened(String row, DoubleSupplier timeOnce) {}

    private TurnWorker() {}

    public static void main(String[] args) throws InterruptedException, ReflectiveOperationException {
        WorkerLine line = new WorkerLine();
        CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
        boolean timesJit = jit != null && jit.isCompilationTimeMonitoringSupported();
        CorePin pin = new CorePin();
        Opened opened = null;
        while (true) {
            String order = line.nextOrder();
            if (order.startsWith(OPEN)) {
                pin.release();
                // Two instances need not fit the heap together.
                opened = null;
                String job = order.substring(OPEN.length());
                opened = EarlierRelease.isRunning() ? EarlierRelease.open(job) : ThisRelease.open(job);
                // The data moves to where it will stay, and the last row's garbage goes.
                System.gc();
                line.reply(REPLY + opened.row);
            } else if (order.startsWith(PIN)) {
                pin.hold(Integer.parseInt(order.substring(PIN.length())));
            } else {
                int solves = Integer.parseInt(order.substring(TURN.length()));
                double seconds = 0;
                for (int solve = 0; solve < solves; solve++) {
                    seconds += Objects.requireNonNull(opened).timeOnce.getAsDouble();
                }
                pin.releaseIfInherited();
                line.reply(REPLY + seconds / solves + " " + (timesJit ? jit.getTotalCompilationTime() : 0));
            }
        }
    }

    /** A class of its own, so that it is not linked beside an earlier release. */
    private static final class ThisRelease {
        static Opened open(String json) {
            Job job = ResultsFile.fromLine(json, Job.class);
            Solver solver = Solvers.named(job.entrant().solver());
            Problem problem = job.instance().problem(job.settings().seed());
            Optional<Row> refusal = job.refusal(solver, problem);
            if (refusal.isPresent()) {
                return new Opened(ResultsFile.toLine(refusal.get()), () -> Double.NaN);
            }
            Subject subject = job.subject(solver, problem);
            Algebra.of(subject.settings).addWork(LONG_RUN);
            double seconds = subject.timeOnce();
            RowDraft draft = subject.judge(job);
            draft.samples = List.of(seconds);
            return new Opened(ResultsFile.toLine(draft.toRow()), subject::timeOnce);
        }
    }
}
