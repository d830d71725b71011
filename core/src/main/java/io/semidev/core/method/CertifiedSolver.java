package io.semidev.core.method;

import io.semidev.core.Model;
import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Solver;
import io.semidev.core.Status;
import io.semidev.core.UnsolvedException;
import io.semidev.core.WarmStart;
import io.semidev.core.diagnostic.BadArgumentException;
import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.diagnostic.GeneralCode;
import io.semidev.core.internal.CoreCode;
import io.semidev.core.internal.feasible.FeasibleSet;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes a solver of a method: rules out misuse and infeasibility first, and lets the certificate name the status. */
public final class CertifiedSolver implements Solver {
    private final String name;
    private final Method paper;
    private final @Nullable Method exact;
    private final boolean takesMandates;

    private CertifiedSolver(String name, Method paper, @Nullable Method exact, boolean takesMandates) {
        this.name = name;
        this.paper = paper;
        this.exact = exact;
        this.takesMandates = takesMandates;
    }

    /** For a method of each model. */
    public static CertifiedSolver ofEachModel(String name, Method paper, Method exact) {
        return new CertifiedSolver(name, paper, exact, false);
    }

    /** For a method that reads the model from {@link Run#problem()} and handles both itself. */
    public static CertifiedSolver ofAnyModel(String name, Method method) {
        return new CertifiedSolver(name, method, method, false);
    }

    /** For a method that knows the paper's model alone. */
    public static CertifiedSolver ofPaperModel(String name, Method method) {
        return new CertifiedSolver(name, method, null, false);
    }

    /** For a method that works on any {@link FeasibleSet#polytope()}, and so takes problems that are not plain. */
    public CertifiedSolver takingGeneralProblems() {
        return new CertifiedSolver(name, paper, exact, true);
    }

    /** Why a solver cannot take a problem, with the name of one that can. */
    public static Optional<Diagnostic> refusal(
            String solver, Problem problem, boolean takesMandates, boolean takesExact) {
        if (problem.isDiscrete()) {
            return Optional.of(CoreCode.CONTINUOUS_PROBLEMS_ONLY.of(solver));
        }
        if (!takesMandates && !problem.isPlain()) {
            return Optional.of(CoreCode.PLAIN_PROBLEMS_ONLY.of(solver));
        }
        return takesExact || problem.model() == Model.PAPER
                ? Optional.empty()
                : Optional.of(CoreCode.PAPER_MODEL_ONLY.of(solver));
    }

    /** Refuses a problem that the solver cannot take. One from outside gives its reason as a sentence. */
    public static void requireSupport(Solver solver, Problem problem) {
        Optional<Diagnostic> reason = solver instanceof CertifiedSolver own
                ? refusal(own.name, problem, own.takesMandates, own.exact != null)
                : solver.whyUnsupported(problem).map(GeneralCode.OTHER::of);
        if (reason.isPresent()) {
            throw new BadArgumentException(reason.get());
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Optional<String> whyUnsupported(Problem problem) {
        return refusal(name, problem, takesMandates, exact != null).map(Diagnostic::message);
    }

    @Override
    public Solution solve(Problem problem, Settings settings) {
        return solveIn(null, problem, settings);
    }

    @Override
    public Solution solve(Problem problem, Settings settings, SolveContext context) {
        return solveIn(context, problem, settings);
    }

    private Solution solveIn(@Nullable SolveContext context, Problem problem, Settings settings) {
        Effort effort = new Effort(settings);
        requireSupport(this, problem);
        WarmStart start = settings.warmStart().orElse(null);
        double[] hint = start == null ? null : start.weights();
        if (start != null && hint != null) {
            problem.sample().internal().checkShape(hint, start.duals(), "the warm start");
        }
        double[] near = context == null || context.feasiblePoint == null ? hint : context.feasiblePoint;
        return CertifiedSolution.inSet(
                name, problem, near, effort, set -> solve(new Run(problem, settings, set, effort, context), hint));
    }

    private Solution solve(Run run, double @Nullable [] hint) {
        Stop stop = minimise(run.problem().model() == Model.PAPER ? paper : Objects.requireNonNull(exact), run);
        if (run.certifier().weights().length == 0) {
            run.certifier().offerWeights(run.set().initialVertex());
            if (hint != null) {
                run.certifier().offerWeights(hint);
            }
        }
        return CertifiedSolution.of(name, run, stop.statusWithoutCertificate());
    }

    /** A method may ask for the set of another problem, and find neither a member nor a proof there. */
    private static Stop minimise(Method method, Run run) {
        try {
            return method.minimise(run);
        } catch (UnsolvedException e) {
            run.warn(e.diagnostic());
            return e.status() == Status.TIME_LIMIT ? Stop.TIME_LIMIT : Stop.STALLED;
        }
    }
}
