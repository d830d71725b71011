package io.semidev.core.method;

import io.semidev.core.KernelChoice;
import io.semidev.core.Model;
import io.semidev.core.Problem;
import io.semidev.core.Progress;
import io.semidev.core.Settings;
import io.semidev.core.WarmStart;
import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.internal.CoreCode;
import io.semidev.core.internal.Deviations;
import io.semidev.core.internal.feasible.FeasibleSet;
import io.semidev.core.internal.feasible.PlainShape;
import io.semidev.core.internal.linalg.KernelProvider;
import io.semidev.core.internal.risk.Certifier;
import io.semidev.core.internal.risk.KktResidual;
import io.semidev.core.internal.risk.Loss;
import io.semidev.core.kernels.Algebra;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that a method needs for one feasible problem: data, kernels, limits, counters and the certifier. */
public final class Run {
    private record Snapshot(long iterations, double seconds, double objective, double lowerBound, double gap)
            implements Progress {}

    private final Problem problem;
    private final Settings settings;
    private final FeasibleSet set;
    private final Loss loss;
    private final Algebra algebra;
    private final Effort effort;
    private final Certifier certifier;
    private final @Nullable SolveContext context;

    /** The run whose progress listeners see: this one, unless this is a step of the exact model. */
    private final Run reported;

    private OptionalDouble iterateKkt = OptionalDouble.empty();
    private List<Diagnostic> warnings = List.of();

    Run(Problem problem, Settings settings, FeasibleSet set, Effort effort, @Nullable SolveContext context) {
        this(problem, settings, set, Loss.of(problem), Algebra.of(settings), effort, context, null);
    }

    private Run(
            Problem problem,
            Settings settings,
            FeasibleSet set,
            Loss loss,
            Algebra algebra,
            Effort effort,
            @Nullable SolveContext context,
            @Nullable Run parent) {
        this.problem = problem;
        this.settings = settings;
        this.set = set;
        this.loss = loss;
        this.algebra = algebra;
        this.effort = effort;
        this.context = context;
        this.certifier = new Certifier(problem, set, algebra, loss);
        this.reported = parent == null ? this : parent;
        if (settings.kernels() == KernelChoice.VECTOR && !KernelProvider.vectorAvailable()) {
            warn(CoreCode.SCALAR_KERNELS_RAN.of(KernelProvider.whyNoVectors().orElseThrow()));
        }
        for (int asset = 0;
                problem.constraints().hasBounds() && asset < problem.sample().assets();
                asset++) {
            if (problem.constraints().isClamped(asset)) {
                warn(CoreCode.BOUND_NEEDS_SHORTS.of(asset + 1));
                break;
            }
        }
    }

    /** A run on one weighting of the exact model's two terms, on the same clock and counters. */
    public Run weighted(double downside, Settings stepSettings) {
        Loss weighted = new Loss(loss.radius(), downside);
        return new Run(problem.withModel(Model.PAPER), stepSettings, set, weighted, algebra, effort, context, this);
    }

    public Problem problem() {
        return problem;
    }

    public Settings settings() {
        return settings;
    }

    public Deviations data() {
        return problem.sample().internal();
    }

    public FeasibleSet set() {
        return set;
    }

    /** The set of a method that takes only plain problems. */
    public PlainShape plainShape() {
        return set.plainShape();
    }

    /** Whether the method must itself find the weight θ of the exact model's two terms. At radius 0 they are equal. */
    public boolean balancesTerms() {
        return problem.model() == Model.EXACT && problem.radius() > 0;
    }

    public Loss loss() {
        return loss;
    }

    public Algebra algebra() {
        return algebra;
    }

    public Certifier certifier() {
        return certifier;
    }

    /** Whether a method may stop: the gap is within the tolerance, or the bound has reached the cut-off. A listener is told of each such check. */
    public boolean certified() {
        settings.listener().ifPresent(this::reportProgress);
        return certifier.gap() <= settings.tolerance() || isCutOff();
    }

    private void reportProgress(Consumer<Progress> listener) {
        Certifier shown = reported.certifier;
        shown.adopt(certifier);
        listener.accept(
                new Snapshot(effort.iterations, effort.seconds(), shown.objective(), shown.lowerBound(), shown.gap()));
    }

    boolean isCutOff() {
        return Math.min(certifier.lowerBound(), certifier.objective()) >= cutOff() && !certifier.isContradicted();
    }

    /** A lower bound that is as good as an answer; usually infinite. */
    public double cutOff() {
        return context == null ? Double.POSITIVE_INFINITY : context.cutOff;
    }

    /** Whether this solve is one of a sequence, so that its basis is worth keeping. */
    public boolean isLive() {
        return context != null;
    }

    /** What the solve before this one has kept. */
    public @Nullable KeptBasis earlierBasis() {
        return context == null ? null : context.earlier;
    }

    /** Passes a basis on to the next solve, if there is a sequence. */
    public void keep(@Nullable KeptBasis basis) {
        if (context != null) {
            context.keep(basis);
        }
    }

    /** Where to start: the best answer of an earlier method on this run, or else the caller's warm start. */
    public Optional<WarmStart> start() {
        return certifier.weights().length > 0
                ? Optional.of(WarmStart.of(certifier.weights(), Loss.toDuals(certifier.slopes())))
                : settings.warmStart();
    }

    /** Whether the time limit has passed or the thread was interrupted. */
    public boolean outOfTime() {
        return effort.outOfTime();
    }

    /** What is left of the time limit; infinite without one. */
    public double secondsLeft() {
        return effort.secondsLeft();
    }

    /** The limit that forbids another iteration, or null if there is none. */
    public @Nullable Stop limitReached(long defaultMaxIterations) {
        OptionalInt chosen = settings.maxIterations();
        if (effort.iterations >= (chosen.isPresent() ? chosen.getAsInt() : defaultMaxIterations)) {
            return Stop.ITERATION_LIMIT;
        }
        return outOfTime() ? Stop.TIME_LIMIT : null;
    }

    public long iterations() {
        return effort.iterations;
    }

    public void countIterations(long count) {
        effort.iterations += count;
    }

    public void countInnerIteration() {
        effort.innerIterations++;
    }

    /** Reports the residual that a published algorithm stopped on, whose y is not exactly Ax − ε. */
    public void reportKkt(KktResidual residual) {
        iterateKkt = OptionalDouble.of(residual.value());
    }

    /** For a method with a stopping rule of its own: certifies its last iterate, and others only for a listener. */
    public void certifyIfNeeded(@Nullable Stop stop, double[] weights, double[] duals) {
        if (stop != null || settings.listener().isPresent()) {
            certifier.offerWeights(weights);
            certifier.offerSlopes(Loss.toSlopes(duals));
            certified();
        }
    }

    void warn(Diagnostic warning) {
        warnings = Stream.concat(warnings.stream(), Stream.of(warning)).toList();
    }

    List<Diagnostic> warnings() {
        return warnings;
    }

    OptionalDouble iterateKkt() {
        return iterateKkt;
    }

    Effort effort() {
        return effort;
    }
}
