package io.semidev.discrete.internal;

import io.semidev.core.LiveSolver.Checkpoint;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.core.internal.proof.Region;
import io.semidev.core.internal.proof.RegionDuals;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Searches below one node, depth first, for a given number of solves. It knows nothing of what other threads find meanwhile. */
final class Plunge implements Runnable {
    final NodeSolver solver;
    final List<PseudoCosts.Observation> observations = new ArrayList<>();

    /** The nodes that are still open, the deepest on top. */
    final Deque<Node> stack = new ArrayDeque<>();

    Found best = Found.NOTHING;

    private final Tree tree;
    private final long mostSolves;
    private double cutOff;

    /** @param cutOff the bound from which a node is of no use */
    Plunge(Tree tree, NodeSolver solver, Node start, long mostSolves, double cutOff) {
        this.tree = tree;
        this.solver = solver;
        this.mostSolves = mostSolves;
        this.cutOff = cutOff;
        stack.push(start);
    }

    @Override
    public void run() {
        while (!stack.isEmpty()
                && solver.solves < mostSolves
                && !tree.deadline().hasPassed()) {
            visit(stack.pop());
        }
    }

    private void visit(Node node) {
        Region region = node.region;
        Domain domain = new Domain(tree.cells(), region.masks(tree.cells().assets()));
        if (region.bound() >= cutOff || isRefuted(region) || domain.isEmpty()) {
            tree.proof().close(region);
            return;
        }
        NodeProblem relaxation = new NodeProblem(domain);
        Solution parent = node.parent;
        boolean inherits = parent != null && relaxation.admits(parent.weights());
        Solution relaxed = parent != null && inherits ? parent : solve(node, relaxation);
        if (relaxed.status() == Status.TIME_LIMIT) {
            stack.push(node);
        } else if (region.bound() >= cutOff || !relaxed.hasPortfolio() || relaxed.status() == Status.CUT_OFF) {
            tree.proof().close(region);
        } else {
            branch(region, domain, relaxed, inherits ? node.basis : solver.basis());
        }
    }

    private boolean isRefuted(Region region) {
        for (RegionDuals suspicion : tree.suspicions()) {
            tree.proof().raise(region, suspicion);
        }
        return tree.proof().isEmpty(region);
    }

    private Solution solve(Node node, NodeProblem relaxation) {
        // A little higher, so that the proof's own rounding still reaches the cut-off.
        Solution relaxed = solver.solve(relaxation.problem, node.basis, null, cutOff * (1 + 1e-11));
        relaxation.proof(relaxed).ifPresent(proof -> tree.proof().raise(node.region, proof));
        if (node.parent != null && node.move > 0 && relaxed.hasPortfolio()) {
            observations.add(
                    new PseudoCosts.Observation(node.asset, node.move, relaxed.lowerBound() - node.parent.objective()));
        }
        return relaxed;
    }

    /** An answer without a fault is a portfolio, and the best of its region. */
    private void branch(Region region, Domain domain, Solution relaxed, Checkpoint basis) {
        List<BranchingCandidate> candidates = BranchingCandidate.allIn(domain, relaxed.weights());
        if (candidates.isEmpty()) {
            best = best.orBetter(Found.of(relaxed));
            cutOff = Math.min(cutOff, tree.certifier().cutOff(best.objective()));
            tree.proof().close(region);
            return;
        }
        BranchingCandidate candidate = tree.pseudoCosts().choose(candidates);
        int asset = candidate.near().asset();
        List<Region> parts = tree.proof().split(region, asset, candidate.near().mask());
        stack.push(new Node(parts.get(1), asset, candidate.farMove(), relaxed, basis));
        stack.push(new Node(parts.get(0), asset, candidate.nearMove(), relaxed, basis));
    }
}
