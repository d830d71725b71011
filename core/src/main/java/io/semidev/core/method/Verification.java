package io.semidev.core.method;

import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.core.UnsolvedException;
import io.semidev.core.internal.CoreCode;
import io.semidev.core.internal.Deviations;
import io.semidev.core.internal.risk.Loss;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Certifies answers that were found elsewhere. Nothing that they claim is believed. */
public final class Verification {
    private Verification() {}

    /** What finding an answer took. */
    public record Cost(long iterations, long innerIterations, long work, double seconds) {
        static Cost of(Solution solution) {
            return new Cost(solution.iterations(), solution.innerIterations(), solution.work(), solution.seconds());
        }
    }

    /**
     * The solution that these weights, moved into the feasible set, and these duals make. Without duals the weights' own
     * are derived. {@code otherwise} is the status if the gap stays open.
     */
    public static Solution of(
            String solver,
            Problem problem,
            Settings settings,
            double[] weights,
            double @Nullable [] duals,
            Cost cost,
            Status otherwise) {
        Deviations data = problem.sample().internal();
        data.checkShape(weights, duals != null ? duals : new double[data.periods()], "the answer of " + solver);
        if (problem.isDiscrete()) {
            TreeCertifier certifier = new TreeCertifier(problem, settings, weights);
            double[] known = duals != null ? duals : new double[data.periods()];
            certifier.offer(weights, known);
            certifier.offerDuals(known);
            return certifier.conclude(solver, otherwise, Double.POSITIVE_INFINITY, cost, 0);
        }
        Effort effort = new Effort(settings);
        effort.iterations = cost.iterations();
        effort.innerIterations = cost.innerIterations();
        effort.addSeconds(cost.seconds());
        return CertifiedSolution.inSet(solver, problem, weights, effort, set -> {
            Run run = new Run(problem, settings, set, effort, null);
            run.algebra().addWork(cost.work());
            double[] deviations = run.certifier().offerWeights(weights);
            run.certifier().offerSlopes(duals != null ? Loss.toSlopes(duals) : OwnSlopes.of(run, deviations));
            return CertifiedSolution.of(solver, run, otherwise);
        });
    }

    /** The solution itself if the certificate made it for this problem and tolerance, and otherwise its true verdict. */
    public static Solution unlessCertified(Problem problem, Settings settings, Solution claimed) {
        if (claimed instanceof CertifiedSolution own
                && own.problem() == problem
                && (own.status() != Status.OPTIMAL || own.gap() <= settings.tolerance())) {
            return claimed;
        }
        if (claimed.status() == Status.INFEASIBLE || !claimed.hasPortfolio()) {
            double[] none = new double[problem.sample().assets()];
            return of(claimed.solver(), problem, settings, none, null, Cost.of(claimed), statusOfEmpty(claimed));
        }
        boolean claimsProof = claimed.status() == Status.OPTIMAL || claimed.status() == Status.CUT_OFF;
        Status otherwise = claimsProof ? Status.APPROXIMATE : claimed.status();
        return of(claimed.solver(), problem, settings, claimed.weights(), claimed.duals(), Cost.of(claimed), otherwise);
    }

    private static Status statusOfEmpty(Solution empty) {
        return empty.status() == Status.TIME_LIMIT || empty.status() == Status.NODE_LIMIT
                ? empty.status()
                : Status.FAILED;
    }

    /** The answer of a solve that found no portfolio, where the caller knows one that meets the problem. */
    public static Solution fallBack(Problem problem, Settings settings, Solution empty, double[] known) {
        double[] noDuals = new double[problem.sample().periods()];
        Solution solution = of(empty.solver(), problem, settings, known, noDuals, Cost.of(empty), statusOfEmpty(empty));
        if (!solution.hasPortfolio()) {
            throw new UnsolvedException(Status.FAILED, CoreCode.UNDECIDED_LIMITS.of());
        }
        return solution;
    }

    /** Swaps the weights of a solution for {@code preferred} if the solution's duals certify those too. */
    public static Optional<Solution> substitute(
            Problem problem, Settings settings, Solution solution, double[] preferred) {
        return Optional.of(of(
                        solution.solver(),
                        problem,
                        settings,
                        preferred,
                        solution.duals(),
                        Cost.of(solution),
                        Status.FAILED))
                .filter(swapped -> swapped.status() == Status.OPTIMAL);
    }
}
