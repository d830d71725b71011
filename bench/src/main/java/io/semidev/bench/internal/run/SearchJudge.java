package io.semidev.bench.internal.run;

import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.core.internal.cells.Cells;
import io.semidev.core.internal.risk.Gap;
import io.semidev.core.method.Verification;
import io.semidev.portfolio.Auto;
import io.semidev.reports.results.Row;

/** Judges an answer to a discrete problem. A solver that brings no tree, and says that it has finished, is held against the tree of {@link Auto}. */
final class SearchJudge {
    private SearchJudge() {}

    /** @param claimedBound as {@link io.semidev.reference.Peer.Prepared#claimedBound()} */
    static Row judge(Job job, Problem problem, Solution claimed, double claimedBound) {
        Settings settings = job.solverSettings();
        Solution solution = Verification.unlessCertified(problem, settings.withoutTimeLimit(), claimed);
        if (!solution.hasPortfolio()) {
            return withoutPortfolio(job, problem, solution, claimedBound == Double.POSITIVE_INFINITY);
        }
        // A MIP solver meets its rows only loosely, so it gets the best weights for its choice of assets.
        Solution polished = Auto.solver().solve(Cells.pinned(problem, solution.weights()), settings.withoutTimeLimit());
        double objective = polished.objective() < solution.objective() ? polished.objective() : solution.objective();
        double bound = solution.lowerBound();
        String status = solution.status().label();
        String note = null;
        if (solution.status() == Status.APPROXIMATE) {
            Solution reference = Auto.solver().solve(problem, settings);
            bound = reference.hasPortfolio() ? Math.max(bound, reference.lowerBound()) : bound;
            double excess =
                    reference.hasPortfolio() ? Gap.excess(objective, reference.objective(), Gap.floor(problem)) : 0;
            boolean wrong = excess > Judge.FAR_OFF * settings.tolerance();
            status = wrong
                    ? Row.WRONG
                    : Gap.excess(objective, bound, Gap.floor(problem)) <= settings.tolerance() ? Row.OPTIMAL : status;
            note = wrong ? Judge.tooFar(excess) : null;
        } else if (job.entrant().isPeer()) {
            bound = claimedBound;
        }
        double gap = Gap.excess(objective, bound, Gap.floor(problem));
        return job.without(status, note).with(draft -> {
            draft.objective = job.asFraction(objective);
            draft.gap = gap;
            draft.iterations = solution.nodes() > 0 ? solution.nodes() : null;
            draft.innerIterations = solution.nodes() > 0 ? solution.iterations() : null;
            draft.work = solution.nodes() > 0 ? solution.work() : null;
        });
    }

    private static Row withoutPortfolio(Job job, Problem problem, Solution solution, boolean claimsConflict) {
        Status status = claimsConflict
                ? Auto.solver().solve(problem, job.solverSettings()).status()
                : solution.status();
        if (status == Status.INFEASIBLE) {
            return job.without(Row.INFEASIBLE, null);
        }
        return claimsConflict && status == Status.OPTIMAL
                ? job.without(Row.WRONG, "it misjudged feasibility")
                : job.without(solution.status().label(), "it found no portfolio");
    }
}
