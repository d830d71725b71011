package io.semidev.bench.internal.run;

import io.semidev.bench.internal.instance.Workload;
import io.semidev.commands.Solvers;
import io.semidev.core.Problem;
import io.semidev.core.Solver;
import io.semidev.core.internal.Temporary;
import io.semidev.core.kernels.Algebra;
import io.semidev.reference.CopyClock;
import io.semidev.reports.results.ResultsFile;
import io.semidev.reports.results.Row;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;

/**
 * The JVM in which a solver is timed. It solves only when told to, and is silent in between. {@code ab} starts this class in
 * the package of any release from 1.2.0 on, so its name and its first three orders must stay as they are.
 */
public final class TurnWorker {
    /** Followed by a job. The reply is the row of one certified solve. */
    public static final String OPEN = "open ";

    /** Followed by a number of solves. The reply is the two figures of a {@link Turn}. */
    public static final String TURN = "turn ";

    /** Followed by a number that stands for a core, on which this job's turns are then taken. There is no reply. */
    public static final String PIN = "pin ";

    /** Starts JMH, whose new classes send compiled code back to the JIT, so it must precede the warm-up. There is no reply. */
    public static final String PRIME = "prime ";

    /** Followed by the seconds of a solve. The reply is the row with its samples and all its figures. */
    public static final String SAMPLE = "sample ";

    public static final String REPLY = "@turn ";

    /** Followed by the seconds after which the worker may be taken for hung. */
    public static final String ALLOW = "@allow ";

    /** Followed by a row that has ended early, in place of any reply. */
    public static final String END = "@end ";

    /** For the work around a solve: start-up, generating the instance, building a model, certifying. */
    public static final double UNTIMED_SECONDS = 600;

    /** The property with which even the first solve gets the kernels of a long run, as it does in release 1.2.0. */
    public static final String PAIRED = "semidev.paired";

    /** Multiply-adds that the kernels are told of after the first solve, so that the default is the one of any long run. */
    private static final long LONG_RUN = 1L << 40;

    private record Opened(Subject subject, Row row) {}

    private final PrintStream parent = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    private final CorePin pin = new CorePin();
    private @Nullable Job job;
    private @Nullable Opened opened;
    private boolean fresh = true;

    private TurnWorker() {}

    /** Halts the JVM when standard input closes, even in a solve, since the parent is then gone. */
    public static void main(String[] args) throws InterruptedException, RunnerException {
        BlockingQueue<String> orders = new LinkedBlockingQueue<>();
        Thread reader = new Thread(() -> {
            new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                    .lines()
                    .forEach(orders::add);
            Temporary.closeAll();
            Runtime.getRuntime().halt(1);
        });
        reader.setDaemon(true);
        reader.start();
        TurnWorker worker = new TurnWorker();
        while (true) {
            String order = orders.take();
            int start = order.indexOf(' ') + 1;
            try {
                worker.obey(order.substring(0, start), order.substring(start));
            } catch (RowEnded e) {
                worker.say(END
                        + ResultsFile.toLine(Objects.requireNonNull(worker.job).without(e.status, e.getMessage())));
                worker.opened = null;
            }
        }
    }

    private void obey(String order, String argument) throws InterruptedException, RunnerException {
        if (order.equals(OPEN)) {
            pin.release();
            // Two instances need not fit the heap together.
            opened = null;
            job = ResultsFile.fromLine(argument, Job.class);
            reply(open(job));
            return;
        }
        Opened now = opened;
        if (now == null) {
            return;
        }
        switch (order) {
            case PIN -> pin.hold(Integer.parseInt(argument));
            case PRIME -> SolveBenchmark.prime(now.subject);
            case SAMPLE -> {
                Row row = now.subject.sampled(now.row, Objects.requireNonNull(job), Double.parseDouble(argument));
                now.subject.close();
                reply(row);
            }
            default -> {
                Turn turn = Turn.of(now.subject::timeOnce, Integer.parseInt(argument));
                pin.releaseIfInherited();
                say(REPLY + turn.seconds() + " " + turn.compileMillis());
            }
        }
    }

    private Row open(Job job) {
        boolean first = fresh;
        fresh = false;
        Problem problem = job.instance().problem(job.settings().seed());
        Subject subject = subject(job, problem);
        Algebra.of(job.solverSettings()).addWork(Boolean.getBoolean(PAIRED) ? LONG_RUN : 0);
        subject.prepare(CopyClock.idle());
        // An external solver is watched from here, so that its log is not lost.
        say(ALLOW + (job.settings().timeLimitSeconds() + (job.external() == null ? 0 : UNTIMED_SECONDS)));
        double seconds = Stopwatch.seconds(subject::solve);
        say(ALLOW + (2 * job.settings().timeLimitSeconds() + UNTIMED_SECONDS));
        Long peakBytes = first ? ThisMachine.peakBytes(subject.process()) : null;
        Row row = subject.judge(job)
                .with(copy -> {
                    copy.peakBytes = peakBytes;
                    if (job.instance().workload().shape == Workload.Shape.ONE_SOLVE) {
                        copy.radius = job.asFraction(problem.radius());
                        copy.targetReturn = problem.returnFloor().isPresent()
                                ? job.asFraction(problem.returnFloor().getAsDouble())
                                : null;
                    }
                })
                .timed(seconds, List.of(seconds))
                .heldToLimit();
        Algebra.of(job.solverSettings()).addWork(LONG_RUN);
        opened = new Opened(subject, row);
        return row;
    }

    private static Subject subject(Job job, Problem problem) {
        List<String> external = job.external();
        if (external != null) {
            if (!problem.isFeasible()) {
                throw new RowEnded(Row.INFEASIBLE, "it is not asked to solve an infeasible problem");
            }
            return new ExternalSolve(job, external, problem);
        }
        Solver solver = Solvers.named(job.entrant().solver());
        solver.whyUnavailable().ifPresent(reason -> {
            throw new RowEnded(Row.UNAVAILABLE, reason);
        });
        solver.whyUnsupported(problem).ifPresent(reason -> {
            throw new RowEnded(Row.UNSUPPORTED, reason);
        });
        return job.instance().workload().shape == Workload.Shape.STUDY
                ? new Study(solver, job.instance().study(job.settings().seed()), job.solverSettings())
                : new OneSolve(solver, problem, job.solverSettings());
    }

    /** The data moves to where it will stay, and the collector is not at work while another JVM is timed. */
    private void reply(Row row) {
        System.gc();
        say(REPLY + ResultsFile.toLine(row));
    }

    /** The leading line break ends any unfinished line of a native solver's output. */
    private void say(String line) {
        parent.println("\n" + line);
    }
}
