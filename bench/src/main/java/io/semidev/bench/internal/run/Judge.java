package io.semidev.bench.internal.run;

import io.semidev.core.Answer;
import io.semidev.core.Certificate;
import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.portfolio.Auto;
import io.semidev.reports.render.Numbers;
import io.semidev.reports.results.Row;

/** Certifies an answer afresh, whatever its solver says of it. */
final class Judge {
    /** An answer that its solver accepts is wrong when it is this many tolerances worse than a known portfolio. */
    static final double FAR_OFF = 1000;

    /** The reference bound is this much tighter than the tolerance, so that it hardly adds to a gap. */
    private static final double REFERENCE_SHARE = 0.01;

    private Judge() {}

    static Row judge(Job job, Problem problem, Solution solution, boolean peer) {
        if (!problem.isFeasible() || solution.status() == Status.INFEASIBLE) {
            boolean agreed = !problem.isFeasible() && solution.status() == Status.INFEASIBLE;
            return agreed
                    ? job.without(Status.INFEASIBLE.label(), null)
                    : job.without(Row.WRONG, "it misjudged feasibility");
        }
        if (!solution.hasPortfolio()) {
            return job.without(solution.status().label(), "it found no portfolio");
        }
        double tolerance = job.settings().tolerance();
        Certificate certificate = Certificate.of(problem, solution.weights(), solution.duals());
        boolean accepted = solution.status() == Status.OPTIMAL || solution.status() == Status.APPROXIMATE;
        double bestGap = certificate.gap();
        // Only a better portfolio proves an answer wrong: a large gap may be the fault of a weak bound.
        double provenExcess = 0;
        if (bestGap > tolerance && (accepted || peer)) {
            Settings tight = job.solverSettings().withTolerance(REFERENCE_SHARE * tolerance);
            Solution reference = Auto.solver().solve(problem, tight);
            bestGap = Math.min(bestGap, certificate.gapTo(reference.lowerBound()));
            provenExcess = certificate.excessOver(reference.objective());
        }
        // A peer is not blamed for poor duals; our solvers must bring their own certificate.
        double gap = peer ? bestGap : certificate.gap();
        String status;
        if (accepted && provenExcess > farOff(tolerance)) {
            status = Row.WRONG;
        } else if (accepted) {
            status = gap <= tolerance ? Row.OPTIMAL : Row.APPROXIMATE;
        } else {
            status = solution.status().label();
        }
        String note = !status.equals(Row.WRONG)
                ? null
                : certificate.feasible()
                        ? tooFar(provenExcess)
                        : "it accepted weights that are not feasible: "
                                + certificate.whyInfeasible().orElseThrow();
        return job.without(status, note).with(draft -> {
            draft.objective = job.asFraction(certificate.objective());
            draft.gap = gap;
            draft.kkt = solution.kkt();
            draft.iterations = peer && solution.iterations() == 0 ? null : solution.iterations();
            draft.innerIterations = peer ? null : solution.innerIterations();
            draft.work = peer ? null : solution.work();
        });
    }

    /** Weights from outside Java may meet their limits loosely, and are held against the bound of {@link Auto}. */
    static Row judgeExternal(Job job, Problem problem, double[] weights, Answer answer) {
        double tolerance = job.settings().tolerance();
        Settings settings = job.solverSettings();
        Solution reference = Auto.solver().solve(problem, settings.withTolerance(REFERENCE_SHARE * tolerance));
        Certificate certificate = Certificate.against(problem, weights, reference);
        Solution own = answer.certify(job.solver(), problem, settings);
        // Its own duals count where they give the better bound, as when the reference ran out of time.
        double gap = Math.min(
                Double.isNaN(certificate.gap()) ? Double.POSITIVE_INFINITY : certificate.gap(),
                certificate.gapTo(own.lowerBound()));
        double excess = reference.hasPortfolio() ? certificate.excessOver(reference.objective()) : 0;
        boolean wrong = Math.max(excess, certificate.moved()) > farOff(tolerance);
        String note = certificate.moved() > tolerance
                ? certificate.whyInfeasible().orElse(null)
                : wrong ? tooFar(excess) : null;
        return job.without(
                        wrong
                                ? Row.WRONG
                                : Math.max(gap, certificate.moved()) <= tolerance ? Row.OPTIMAL : Row.APPROXIMATE,
                        note)
                .with(row -> {
                    row.objective = job.asFraction(certificate.objective());
                    row.gap = gap;
                    row.kkt = own.kkt();
                });
    }

    private static double farOff(double tolerance) {
        return Math.min(FAR_OFF * tolerance, Math.sqrt(tolerance));
    }

    static String tooFar(double excess) {
        return "it accepted a portfolio that is " + Numbers.scientific(excess) + " from the optimum";
    }
}
