package io.semidev.core.method;

import io.semidev.core.Problem;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.core.UnsolvedException;
import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.diagnostic.Wording;
import io.semidev.core.internal.CoreCode;
import io.semidev.core.internal.Multipliers;
import io.semidev.core.internal.feasible.FeasibleSet;
import io.semidev.core.internal.risk.Certifier;
import io.semidev.core.internal.risk.KktResidual;
import io.semidev.core.internal.risk.Loss;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The certifier's final state. Its arrays are never written again, and leave only as copies. The multipliers are null unless a live
 * solver solved a problem that is not plain.
 */
@SuppressWarnings("ArrayRecordComponent")
public record CertifiedSolution(
        Status status,
        String solver,
        Problem problem,
        double[] weights,
        double[] slopes,
        double floorMultiplier,
        double objective,
        double risk,
        double worstCase,
        double lowerBound,
        double gap,
        @Nullable Multipliers multipliers,
        OptionalDouble iterateKkt,
        long nodes,
        long iterations,
        long innerIterations,
        long work,
        double seconds,
        List<Diagnostic> diagnostics)
        implements Solution {

    /** This, {@link #ofSearch} and {@link TreeCertifier} alone say optimal. {@code otherwise} is the status if the gap is open. */
    static CertifiedSolution of(String solver, Run run, Status otherwise) {
        Certifier certifier = run.certifier();
        Status status = !run.certified()
                ? otherwise
                : certifier.gap() <= run.settings().tolerance() ? Status.OPTIMAL : Status.CUT_OFF;
        // Rounding can lift the bound a last digit above the objective.
        double lowerBound = Math.min(certifier.lowerBound(), certifier.objective());
        if (certifier.isContradicted()) {
            run.warn(CoreCode.CONTRADICTED_BOUND.of(certifier.lowerBound(), certifier.objective()));
            status = Status.FAILED;
            lowerBound = 0;
        }
        return new CertifiedSolution(
                status,
                solver,
                run.problem(),
                certifier.weights(),
                certifier.slopes(),
                certifier.floorMultiplier(),
                certifier.objective(),
                certifier.objective() - certifier.penalty(),
                certifier.risk().worstCase(),
                lowerBound,
                certifier.gap(),
                run.isLive() && !run.problem().isPlain() ? certifier.multipliers() : null,
                run.iterateKkt(),
                0,
                run.iterations(),
                run.effort().innerIterations,
                run.algebra().work(),
                run.effort().seconds(),
                run.warnings());
    }

    /** The best of a search's steps, with the search's gap and the effort of them all. */
    public static Solution ofSearch(
            CertifiedSolution best, double searchGap, double tolerance, Status otherwise, List<Solution> steps) {
        double gap = Math.max(searchGap, best.gap);
        return new CertifiedSolution(
                gap <= tolerance ? Status.OPTIMAL : otherwise,
                best.solver,
                best.problem,
                best.weights,
                best.slopes,
                best.floorMultiplier,
                best.objective,
                best.risk,
                best.worstCase,
                best.lowerBound,
                gap,
                null,
                best.iterateKkt,
                steps.stream().mapToLong(Solution::nodes).sum(),
                steps.stream().mapToLong(Solution::iterations).sum(),
                steps.stream().mapToLong(Solution::innerIterations).sum(),
                steps.stream().mapToLong(Solution::work).sum(),
                steps.stream().mapToDouble(Solution::seconds).sum(),
                best.diagnostics);
    }

    /** Lets {@code within} solve the problem in its feasible set, unless that is proved empty or no member of it is found. */
    static Solution inSet(
            String solver,
            Problem problem,
            double @Nullable [] hint,
            Effort effort,
            Function<FeasibleSet, Solution> within) {
        Optional<FeasibleSet> set;
        try {
            set = FeasibleSet.of(problem, hint, effort.deadline);
        } catch (UnsolvedException e) {
            return withoutPortfolio(e.status(), solver, problem, effort.seconds(), List.of(e.diagnostic()));
        }
        return set.isPresent()
                ? within.apply(set.get())
                : withoutPortfolio(Status.INFEASIBLE, solver, problem, effort.seconds(), List.of());
    }

    private static Solution withoutPortfolio(
            Status status, String solver, Problem problem, double seconds, List<Diagnostic> why) {
        double[] none = {};
        double nan = Double.NaN;
        OptionalDouble kkt = OptionalDouble.of(nan);
        return new CertifiedSolution(
                status, solver, problem, none, none, nan, nan, nan, nan, nan, nan, null, kkt, 0, 0, 0, 0, seconds, why);
    }

    @Override
    public boolean hasPortfolio() {
        return weights.length > 0;
    }

    @Override
    public List<String> warnings() {
        return Wording.messages(diagnostics);
    }

    @Override
    public double[] weights() {
        return weights.clone();
    }

    @Override
    public double[] duals() {
        return Loss.toDuals(slopes);
    }

    @Override
    public double mean() {
        return hasPortfolio() ? problem.sample().internal().mean(weights) : Double.NaN;
    }

    @Override
    public double kkt() {
        return iterateKkt.orElseGet(() ->
                problem.isPlain() ? KktResidual.of(problem, weights, duals()).value() : Double.NaN);
    }

    @Override
    public String toString() {
        return solver + ": " + status.label() + ", objective " + objective + ", gap " + gap;
    }
}
