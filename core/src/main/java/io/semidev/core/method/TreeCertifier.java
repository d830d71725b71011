package io.semidev.core.method;

import io.semidev.core.LiveSolver;
import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.core.UnsolvedException;
import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.internal.CoreCode;
import io.semidev.core.internal.Deadline;
import io.semidev.core.internal.Multipliers;
import io.semidev.core.internal.cells.Cells;
import io.semidev.core.internal.cells.Tally;
import io.semidev.core.internal.feasible.FeasibleSet;
import io.semidev.core.internal.proof.TreeProof;
import io.semidev.core.internal.risk.Certifier;
import io.semidev.core.internal.risk.Gap;
import io.semidev.core.internal.risk.Loss;
import io.semidev.core.kernels.Algebra;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The certificate of a discrete problem: the best portfolio that meets all its limits, and a {@link TreeProof} of the lower bound.
 * Only the proof is thread-safe.
 */
public final class TreeCertifier {
    public final TreeProof proof;

    private final Problem problem;
    private final Settings settings;
    private final long startNanos = System.nanoTime();
    private final double gapFloor;

    /** Of the continuous problem; null if that has no portfolio. */
    private @Nullable FeasibleSet set;

    private @Nullable Certifier certifier;
    private @Nullable UnsolvedException undecided;
    private double[] duals;

    /** The hint is probably near a portfolio, which spares the search for one. */
    public TreeCertifier(Problem problem, Settings settings, double @Nullable [] hint) {
        this.problem = problem;
        this.settings = settings;
        proof = new TreeProof(problem);
        gapFloor = Gap.floor(problem);
        duals = new double[problem.sample().periods()];
        try {
            set = FeasibleSet.of(problem.continuous(), hint, new Effort(settings).deadline)
                    .orElse(null);
        } catch (UnsolvedException e) {
            undecided = e;
        }
        if (set != null) {
            certifier = new Certifier(problem, set, Algebra.of(settings), Loss.of(problem));
        }
    }

    /** The multipliers behind the bound of a mandate that a {@link LiveSolver} has solved. */
    public static Optional<Multipliers> multipliersOf(Solution solution) {
        return solution instanceof CertifiedSolution own ? Optional.ofNullable(own.multipliers()) : Optional.empty();
    }

    /**
     * Moves the weights into the cells that they are nearest to, unless they meet every limit as they are, and keeps them if they are the best so far.
     *
     * @param ownDuals which show them to be the best with these positions and trades
     * @return whether they made a portfolio
     */
    public boolean offer(double[] weights, double[] ownDuals) {
        double[] feasible = admits(weights) ? weights : nearby(weights);
        if (certifier == null || feasible == null || !admits(feasible)) {
            return false;
        }
        double before = certifier.objective();
        certifier.offerWeights(feasible);
        duals = certifier.objective() < before ? ownDuals : duals;
        return true;
    }

    private boolean admits(double[] weights) {
        return set != null && set.contains(weights) && Tally.admits(problem, weights);
    }

    private double @Nullable [] nearby(double[] weights) {
        try {
            return FeasibleSet.of(Cells.pinned(problem, weights), weights, Deadline.onInterrupt())
                    .map(pinned -> pinned.repair(weights))
                    .orElse(null);
        } catch (UnsolvedException e) {
            return null;
        }
    }

    /** Bounds the problem as if it were continuous, which needs no tree. */
    void offerDuals(double[] candidate) {
        if (certifier != null) {
            certifier.offerSlopes(Loss.toSlopes(candidate));
        }
    }

    /** Of the best portfolio; infinite before there is one. */
    public double objective() {
        return certifier == null ? Double.POSITIVE_INFINITY : certifier.objective();
    }

    /** Read-only; empty before there is a portfolio. */
    public double[] weights() {
        return certifier == null ? new double[0] : certifier.weights();
    }

    /** Infinite if there is proved to be no portfolio. */
    public double lowerBound() {
        if (certifier == null) {
            return undecided == null ? Double.POSITIVE_INFINITY : 0;
        }
        return Math.max(proof.lowerBound(), certifier.lowerBound());
    }

    /** Infinite before there is a portfolio. */
    public double gap() {
        return Double.isFinite(objective())
                ? Gap.excess(objective(), lowerBound(), gapFloor)
                : Double.POSITIVE_INFINITY;
    }

    /** A region with this bound cannot improve on a portfolio with this objective by more than half the tolerance. */
    public double cutOff(double objective) {
        return Double.isFinite(objective)
                ? objective - settings.tolerance() / 2 * Math.max(objective, gapFloor)
                : objective;
    }

    public double seconds() {
        return 1e-9 * (System.nanoTime() - startNanos);
    }

    /**
     * The solution that the best portfolio and the proof make.
     *
     * @param otherwise the status if the gap is open
     * @param wanted an objective that a bound may reach instead, for {@link Status#CUT_OFF}
     */
    public Solution conclude(String solver, Status otherwise, double wanted, Verification.Cost cost, long nodes) {
        double bound = lowerBound();
        double objective = objective();
        double gap = gap();
        Certifier found = Double.isFinite(objective) ? certifier : null;
        List<Diagnostic> warnings = undecided == null || found != null ? List.of() : List.of(undecided.diagnostic());
        Status status = found != null && gap <= settings.tolerance()
                ? Status.OPTIMAL
                : bound >= wanted ? Status.CUT_OFF : otherwise;
        if (found == null) {
            status = bound == Double.POSITIVE_INFINITY
                    ? Status.INFEASIBLE
                    : status == Status.APPROXIMATE ? Status.FAILED : status;
        } else if (Gap.contradicts(objective, bound - proof.slack(), gapFloor)) {
            warnings = List.of(CoreCode.CONTRADICTED_BOUND.of(bound, objective));
            status = Status.FAILED;
            bound = 0;
            gap = Double.POSITIVE_INFINITY;
        }
        double nan = Double.NaN;
        return new CertifiedSolution(
                status,
                solver,
                problem,
                weights(),
                found == null ? new double[0] : Loss.toSlopes(duals),
                found == null ? nan : 0,
                found == null ? nan : objective,
                found == null ? nan : objective - found.penalty(),
                found == null ? nan : found.risk().worstCase(),
                found == null ? nan : Math.min(bound, objective),
                found == null ? nan : gap,
                null,
                OptionalDouble.of(nan),
                nodes,
                cost.iterations(),
                cost.innerIterations(),
                cost.work(),
                cost.seconds(),
                warnings);
    }

    /** The answer of a search over several discrete problems, of which {@code best} solves the last. */
    public static Solution ofSearch(
            Solution best, double searchGap, double tolerance, Status otherwise, List<Solution> steps) {
        return CertifiedSolution.ofSearch((CertifiedSolution) best, searchGap, tolerance, otherwise, steps);
    }
}
