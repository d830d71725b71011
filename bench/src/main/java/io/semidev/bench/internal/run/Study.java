package io.semidev.bench.internal.run;

import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Solver;
import io.semidev.core.Status;
import io.semidev.core.method.SolveContext;
import io.semidev.core.method.Verification;
import io.semidev.reference.CopyClock;
import io.semidev.reference.Peer;
import io.semidev.reports.results.Row;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A call of the portfolio library that solves many problems. Each thread of a peer keeps its engine, and with it its
 * basis, from one solve to the next. Every answer is certified, and the one with the largest gap is judged.
 */
final class Study extends Subject implements Solver {
    private record Solved(Problem problem, Solution solution) {}

    private final Solver solver;
    private final Settings settings;
    private final BiConsumer<Solver, Settings> call;
    private final Map<Thread, Peer.Session> sessions = new ConcurrentHashMap<>();
    private CopyClock clock = CopyClock.idle();
    private @Nullable Solved worst;
    private long iterations;
    private long innerIterations;
    private long work;

    Study(Solver solver, BiConsumer<Solver, Settings> call, Settings settings) {
        this.solver = solver;
        this.settings = settings;
        this.call = call;
    }

    @Override
    boolean isPeer() {
        return solver instanceof Peer;
    }

    @Override
    synchronized void prepare(CopyClock next) {
        sessions.values().forEach(Peer.Session::close);
        sessions.clear();
        clock = next;
        worst = null;
        iterations = 0;
        innerIterations = 0;
        work = 0;
    }

    /** Copying is a share of one thread's time, so it is measured on one. */
    @Override
    void solve() {
        call.accept(this, clock.isProbing() ? settings.withThreads(1) : settings);
    }

    @Override
    public String name() {
        return solver.name();
    }

    @Override
    public Optional<String> whyUnsupported(Problem problem) {
        return solver.whyUnsupported(problem);
    }

    @Override
    public Solution solve(Problem problem, Settings given) {
        return counted(problem, given, () -> solver.solve(problem, given));
    }

    @Override
    public Solution solve(Problem problem, Settings given, SolveContext context) {
        return counted(problem, given, () -> solver.solve(problem, given, context));
    }

    private Solution counted(Problem problem, Settings given, Supplier<Solution> own) {
        Solution claimed = solver instanceof Peer peer
                ? sessions.computeIfAbsent(Thread.currentThread(), thread -> peer.session(clock))
                        .solve(problem, given)
                : own.get();
        Solution solution = Verification.unlessCertified(problem, given, claimed);
        count(problem, solution);
        return solution;
    }

    private synchronized void count(Problem problem, Solution solution) {
        iterations += solution.iterations();
        innerIterations += solution.innerIterations();
        work += solution.work();
        // A window may try a floor that it cannot meet, and then lower it.
        if (solution.status() != Status.INFEASIBLE && (worst == null || solution.gap() > worst.solution.gap())) {
            worst = new Solved(problem, solution);
        }
    }

    @Override
    synchronized Row judge(Job job) {
        if (worst == null) {
            return job.without(Row.FAILED, "the workload solved no feasible problem with it");
        }
        Row row = worst.problem.isDiscrete()
                ? SearchJudge.judge(job, worst.problem, worst.solution, Double.NaN)
                : Judge.judge(job, worst.problem, worst.solution, isPeer());
        return row.with(draft -> {
            draft.objective = null;
            draft.kkt = null;
            draft.iterations = iterations;
            draft.innerIterations = isPeer() ? null : innerIterations;
            draft.work = isPeer() ? null : work;
        });
    }
}
