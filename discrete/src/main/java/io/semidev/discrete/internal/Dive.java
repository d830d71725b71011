package io.semidev.discrete.internal;

import io.semidev.core.LiveSolver.Checkpoint;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.core.WarmStart;
import io.semidev.core.internal.Deadline;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rounds a relaxation to a portfolio: it mends the faults that move the weights least, solves again, and repeats. It proves nothing. */
final class Dive {
    /** Each step mends one in this many of the faults that must go. */
    private static final int STEP_DIVISOR = 4;

    private final NodeSolver solver;
    private final Deadline deadline;
    private final double cutOff;
    private Domain domain;
    private Checkpoint basis;
    private Status status = Status.FAILED;

    /** @param cutOff the objective at which it gives up */
    Dive(NodeSolver solver, Domain domain, Checkpoint basis, double cutOff, Deadline deadline) {
        this.solver = solver;
        this.domain = domain;
        this.basis = basis;
        this.cutOff = cutOff;
        this.deadline = deadline;
    }

    /** @param start counts only where the basis is cold */
    Found run(@Nullable WarmStart start) {
        Solution relaxed = take(List.of(), start);
        while (relaxed != null && !deadline.hasPassed()) {
            List<BranchingCandidate> candidates = BranchingCandidate.allIn(domain, relaxed.weights());
            if (candidates.isEmpty()) {
                return Found.of(relaxed);
            }
            List<BoundChange> step = mildest(candidates);
            relaxed = take(step, null);
            if (status == Status.INFEASIBLE && step.size() > 1) {
                relaxed = take(step.subList(0, 1), null);
            }
            if (status == Status.INFEASIBLE) {
                relaxed = take(List.of(step.get(0).opposite()), null);
            }
        }
        return Found.NOTHING;
    }

    private List<BoundChange> mildest(List<BranchingCandidate> candidates) {
        boolean ofCount = candidates.get(0).isOfCount();
        int spare = !ofCount ? 0 : candidates.size() > domain.spareAssets ? domain.spareAssets : domain.spareTrades;
        candidates.sort(
                Comparator.comparingDouble(ofCount ? BranchingCandidate::farMove : BranchingCandidate::nearMove));
        List<BoundChange> step = new ArrayList<>();
        for (BranchingCandidate candidate :
                candidates.subList(0, Math.max(1, (candidates.size() - spare) / STEP_DIVISOR))) {
            step.add(ofCount ? candidate.near().opposite() : candidate.near());
        }
        return step;
    }

    /** Null, with the domain as it was, if the bound changes leave nothing below the cut-off. */
    private @Nullable Solution take(List<BoundChange> changes, @Nullable WarmStart start) {
        Domain narrower = domain.after(changes);
        Solution relaxed =
                narrower.isEmpty() ? null : solver.solve(new NodeProblem(narrower).problem, basis, start, cutOff);
        status = relaxed == null ? Status.INFEASIBLE : relaxed.status();
        if (relaxed == null || status != Status.OPTIMAL || relaxed.objective() >= cutOff) {
            return null;
        }
        domain = narrower;
        basis = solver.basis();
        return relaxed;
    }
}
