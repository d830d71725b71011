package io.semidev.discrete.internal;

import io.semidev.core.LiveSolver.Checkpoint;
import io.semidev.core.Problem;
import io.semidev.core.Progress;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Solver;
import io.semidev.core.Status;
import io.semidev.core.UnsolvedException;
import io.semidev.core.WarmStart;
import io.semidev.core.internal.CoreCode;
import io.semidev.core.internal.Deadline;
import io.semidev.core.internal.cells.Cells;
import io.semidev.core.internal.cells.Tally;
import io.semidev.core.kernels.Workers;
import io.semidev.core.method.TreeCertifier;
import io.semidev.core.method.Verification;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound in rounds. A round gives each of the best open nodes a {@link Plunge}, and the {@link Swaps} their share of
 * the work. These run on any number of threads without hearing of each other, and their results are merged in a fixed order. So the
 * clock can stop the search, but never steers it.
 */
public final class TreeSearch {
    /** A round has up to this many plunges, and this many walks. */
    private static final int PLUNGES = 32;

    private static final int WALKS = 2;

    /** A round solves a share of the nodes so far, within these ends, so that a young search shares what it learns soon. */
    private static final int SMALLEST_ROUND = 8;

    private static final int LARGEST_ROUND = 1024;
    private static final int ROUND_DIVISOR = 4;

    /** A plunge gets at least this many solves. */
    private static final int LEAST_DEPTH = 8;

    /** The cost of the walks beside that of the tree, while they find better portfolios. */
    private static final double FRUITFUL_SHARE = 6;

    /** The same once they have stopped: a little, and more where the gap is so wide that a proof is unlikely. */
    private static final double IDLE_SHARE = 0.05;

    private static final double IDLE_SHARE_PER_GAP = 4;

    /** Nodes are solved to this share of the tolerance. */
    private static final double NODE_TOLERANCE_SHARE = 0.1;

    private static final double FINEST_TOLERANCE = 1e-13;

    private record Snapshot(
            long iterations, long nodes, double seconds, double objective, double lowerBound, double gap)
            implements Progress {}

    private final Solver solver;
    private final Settings settings;
    private final double wanted;
    private final boolean anyWillDo;
    private final Tree tree;
    private final TreeCertifier certifier;
    private final List<Swaps> walks = new ArrayList<>();

    private Found best = Found.NOTHING;
    private long nodes;
    private long iterations;
    private long work;
    private long treeCost;
    private long walkCost;

    /** What the walks had cost when the best portfolio last changed. */
    private long fruitfulCost;

    private TreeSearch(Problem problem, Solver solver, Settings settings, double wanted, boolean anyWillDo) {
        this.solver = solver;
        this.settings = settings;
        this.wanted = wanted;
        this.anyWillDo = anyWillDo;
        WarmStart start = settings.warmStart().orElse(null);
        if (start != null) {
            problem.sample().internal().checkShape(start.weights(), start.duals(), "the warm start");
        }
        certifier = new TreeCertifier(problem, settings, start == null ? null : start.weights());
        Thread caller = Thread.currentThread();
        Deadline deadline = new Deadline(() -> caller.isInterrupted() || secondsLeft() <= 0);
        Cells cells = Cells.of(problem);
        tree = new Tree(cells, certifier, new PseudoCosts(cells.assets()), NodeProblem.suspicions(problem), deadline);
        for (int seed = 0; seed < WALKS; seed++) {
            walks.add(new Swaps(cells, seed, nodeSettings(1), deadline));
        }
    }

    /** Searches until the gap closes or a limit is reached. The solver is that of the relaxations. */
    public static Solution best(Problem problem, Solver solver, Settings settings) {
        return below(Double.POSITIVE_INFINITY, problem, solver, settings);
    }

    /** The same, but it ends as cut off once no objective can be below the wanted one. */
    static Solution below(double wanted, Problem problem, Solver solver, Settings settings) {
        return new TreeSearch(problem, solver, settings, wanted, false).run();
    }

    /** Ends at the first portfolio. */
    public static Solution any(Problem problem, Solver solver, Settings settings) {
        return new TreeSearch(problem, solver, settings, Double.POSITIVE_INFINITY, true).run();
    }

    /** For a search that ended so, with neither a portfolio nor a proof that there is none. */
    public static UnsolvedException unsolved(Status status) {
        return switch (status) {
            case TIME_LIMIT -> new UnsolvedException(status, CoreCode.NO_PORTFOLIO_IN_TIME.of());
            case NODE_LIMIT -> new UnsolvedException(status, CoreCode.NO_PORTFOLIO_IN_NODES.of());
            default -> new UnsolvedException(Status.FAILED, CoreCode.UNDECIDED_LIMITS.of());
        };
    }

    private Solution run() {
        settings.warmStart()
                .filter(start -> Tally.admits(tree.cells().problem, start.weights()))
                .ifPresent(start -> certifier.offer(start.weights(), start.duals()));
        NodePool pool = openRoot();
        while (pool.size() > 0 && whyStop() == null) {
            round(pool);
            report();
        }
        Status otherwise = pool.size() > 0 ? Objects.requireNonNull(whyStop()) : Status.APPROXIMATE;
        return certifier.conclude(
                solver.name(),
                otherwise,
                wanted,
                new Verification.Cost(iterations, 0, work, certifier.seconds()),
                nodes);
    }

    private @Nullable Status whyStop() {
        if (anyWillDo && certifier.weights().length > 0) {
            return Status.APPROXIMATE;
        }
        return nodes >= nodeLimit() ? Status.NODE_LIMIT : tree.deadline().hasPassed() ? Status.TIME_LIMIT : null;
    }

    /** Solves the root, and looks for a first portfolio: among the assets of the warm start, among those of the root, and failing that among all. */
    private NodePool openRoot() {
        Problem problem = tree.cells().problem;
        Node root = new Node(tree.proof().root(), 0, 0, null, Checkpoint.COLD);
        WarmStart start = settings.warmStart().orElse(null);
        NodeSolver first =
                new NodeSolver(solver, nodeSettings(settings.threads()).withWarmStart(start));
        Plunge plunge = new Plunge(tree, first, root, whyStop() == null ? 1 : 0, cutOff());
        plunge.run();
        Solution relaxed = plunge.stack.isEmpty() ? null : plunge.stack.element().parent;
        int held = relaxed == null
                ? 0
                : Tally.of(relaxed.weights(), problem.constraints()).assets();
        NodePool pool = new NodePool(problem.sample(), held, first.basis());
        merge(plunge, pool);
        if (relaxed != null) {
            NodeSolver diver = new NodeSolver(solver, nodeSettings(1));
            if (start != null && Tally.admits(problem, start.weights())) {
                diveAround(new Found(start.weights(), Double.POSITIVE_INFINITY, start.duals(), null), diver);
            }
            diveAround(Found.of(relaxed), diver);
            if (!best.exists()) {
                offer(new Dive(diver, Domain.whole(tree.cells()), first.basis(), best.objective(), tree.deadline())
                        .run(null));
            }
            treeCost += count(diver);
            report();
        }
        return pool;
    }

    private void diveAround(Found centre, NodeSolver diver) {
        offer(new Neighbourhood(tree.cells(), centre, new BitSet(), List.of())
                .dive(diver, best.objective(), tree.deadline()));
    }

    private void round(NodePool pool) {
        List<Plunge> plunges = plunges(pool);
        List<Runnable> tasks = new ArrayList<>();
        List<NodeSolver> walkers = new ArrayList<>();
        long allowance = plunges.isEmpty() ? 0 : walkAllowance();
        Found known = best;
        for (Swaps walk : allowance > 0 ? walks : List.<Swaps>of()) {
            NodeSolver walker = new NodeSolver(solver, nodeSettings(1));
            walkers.add(walker);
            tasks.add(() -> walk.walk(known, walker, allowance / WALKS));
        }
        tasks.addAll(plunges);
        Workers.each(settings.threads(), tasks.size(), task -> tasks.get(task).run());
        walkers.forEach(walker -> walkCost += count(walker));
        walks.forEach(walk -> offer(walk.best));
        plunges.forEach(plunge -> merge(plunge, pool));
    }

    /** Takes the best nodes out of the pool, and closes any that a better portfolio has made useless. */
    private List<Plunge> plunges(NodePool pool) {
        long solves = Math.min(nodeLimit() - nodes, Math.min(LARGEST_ROUND, SMALLEST_ROUND + nodes / ROUND_DIVISOR));
        long width = Math.max(1, Math.min(PLUNGES, solves / LEAST_DEPTH));
        List<Node> starts = new ArrayList<>();
        while (starts.size() < width && pool.size() > 0) {
            Node node = pool.take();
            if (node.region.bound() < cutOff()) {
                starts.add(node);
            } else {
                tree.proof().close(node.region);
            }
        }
        Settings each = nodeSettings(1);
        return starts.stream()
                .map(start -> new Plunge(tree, new NodeSolver(solver, each), start, solves / width, cutOff()))
                .toList();
    }

    /** The walks may go on until they have cost twice what the best portfolio took. */
    private long walkAllowance() {
        if (!best.exists()) {
            return 0;
        }
        double fruitful =
                Math.min(FRUITFUL_SHARE * treeCost, 2.0 * fruitfulCost + treeCost / Math.sqrt((double) nodes));
        double idle = (IDLE_SHARE + IDLE_SHARE_PER_GAP * certifier.gap()) * treeCost;
        return (long) Math.max(fruitful, idle) - walkCost;
    }

    private void merge(Plunge plunge, NodePool pool) {
        nodes += plunge.solver.solves;
        treeCost += count(plunge.solver);
        plunge.observations.forEach(tree.pseudoCosts()::learn);
        offer(plunge.best);
        plunge.stack.descendingIterator().forEachRemaining(pool::add);
    }

    private long count(NodeSolver done) {
        iterations += done.iterations;
        work += done.work;
        return done.cost;
    }

    private void offer(Found found) {
        if (found.objective() < best.objective() && certifier.offer(found.weights(), found.duals())) {
            best = found;
            fruitfulCost = walkCost;
        }
    }

    private double cutOff() {
        return Math.min(wanted, certifier.cutOff(certifier.objective()));
    }

    private long nodeLimit() {
        return settings.nodeLimit().orElse(Long.MAX_VALUE);
    }

    private double secondsLeft() {
        return settings.timeLimit()
                .map(limit -> limit.toSeconds() + 1e-9 * limit.toNanosPart() - certifier.seconds())
                .orElse(Double.POSITIVE_INFINITY);
    }

    private Settings nodeSettings(int threads) {
        Settings own = Settings.defaults()
                .withTolerance(Math.max(FINEST_TOLERANCE, NODE_TOLERANCE_SHARE * settings.tolerance()))
                .withKernels(settings.kernels())
                .withThreads(threads);
        double left = secondsLeft();
        return Double.isFinite(left)
                ? own.withTimeLimit(Duration.ofNanos((long) Math.ceil(1e9 * Math.max(0, left))))
                : own;
    }

    private void report() {
        settings.listener()
                .filter(listener -> !anyWillDo)
                .ifPresent(listener -> listener.accept(new Snapshot(
                        iterations,
                        nodes,
                        certifier.seconds(),
                        certifier.objective(),
                        Math.min(certifier.objective(), certifier.lowerBound()),
                        certifier.gap())));
    }
}
