package io.semidev.bench.internal.paired;

import io.semidev.bench.internal.harness.Worker;
import io.semidev.bench.internal.paired.Turns.Round;
import io.semidev.bench.internal.run.Job;
import io.semidev.bench.internal.run.Stopwatch;
import io.semidev.bench.internal.run.Turn;
import io.semidev.bench.internal.run.TurnWorker;
import io.semidev.bench.internal.run.WarmUp;
import io.semidev.reports.render.Numbers;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/** A pair of JVMs, one of each build, that stay alive and take turns on one row after another. */
final class WorkerPair implements AutoCloseable {
    /** Short beside the spells in which a shared machine keeps one pace, and long beside the handing over. */
    private static final double TURN_SECONDS = 0.005;

    /** Of both sides' turns together. More would gain little, since JVMs differ more than the means of their turns. */
    private static final double ROW_SECONDS = 0.7;

    /** The same for solves so long that few turns fit into that time. */
    private static final double LONG_ROW_SECONDS = 4;

    /** How long the turns go on, whatever the effort, while the JIT spoils them. One compilation can take a second. */
    private static final double PATIENCE_SECONDS = 15;

    private static final double LONGEST_WARM_UP_SECONDS = 6;

    /** Its multiples, less their whole parts, spread evenly over the unit interval however many are taken. */
    private static final double GOLDEN_SECTION = 0.618;

    private final Worker base;
    private final Worker head;

    /** Going first must favour neither build, so the pairs take turns at it. */
    private final List<Worker> order;

    /** Two comparisons that run at once on a large machine should seldom choose the same. */
    private final int core = ThreadLocalRandom.current().nextInt();

    WorkerPair(Build baseBuild, Build headBuild, int round) {
        boolean baseFirst = round % 2 == 1;
        Worker first = new Worker(baseFirst ? baseBuild.classPath() : headBuild.classPath(), compilerOptions(round));
        Worker second = new Worker(baseFirst ? headBuild.classPath() : baseBuild.classPath(), compilerOptions(round));
        order = List.of(first, second);
        base = baseFirst ? first : second;
        head = baseFirst ? second : first;
    }

    /**
     * A solve waits for each compilation, so what is compiled follows from the solves so far, and not from a race that
     * two JVMs would run differently. No compiler is then at work in the other side's turn either. Each pair compiles at
     * other counts of calls, so that the pairs still sample the luck that a build can have.
     */
    private static List<String> compilerOptions(int round) {
        double scaling = 0.5 * (1 + (GOLDEN_SECTION * round) % 1);
        return List.of(
                "-D" + TurnWorker.PAIRED + "=true",
                "-Xbatch",
                "-XX:CompileThresholdScaling=" + Numbers.fixed(scaling, 3));
    }

    /** A job that is known to be {@code quick} is opened in both JVMs at once, since its first solve is not timed. */
    Round measure(Job job, boolean quick) {
        if (quick) {
            order.forEach(worker -> worker.open(job));
            order.forEach(Worker::awaitRow);
        } else {
            for (Worker worker : order) {
                worker.open(job);
                worker.awaitRow();
            }
        }
        boolean slow = bothFinished() && !quick && WarmUp.settle(faster(), () -> takeTurn(1)) >= WarmUp.SLOW_SECONDS;
        Turns turns = new Turns();
        if (slow) {
            turns.add(base.last().seconds(), head.last().seconds(), 0);
        } else if (bothFinished()) {
            takeTurns(
                    turns,
                    WarmUp.untilQuiet(this::solveAtOnce, 0, job.effort() * LONGEST_WARM_UP_SECONDS),
                    job.effort());
        }
        return bothFinished() ? turns.time(base.row(), head.row()) : new Round(base.row(), head.row());
    }

    /** Both sides warm up on the same solves. The turn has the slower one's time, and the mean of their compiling. */
    private Turn solveAtOnce(int solves) {
        order.forEach(worker -> worker.startTurn(solves));
        return new Turn(Math.max(base.awaitTurn().seconds(), head.awaitTurn().seconds()), compileMillis() / 2);
    }

    private void takeTurns(Turns turns, double solveSeconds, double effort) {
        order.forEach(worker -> worker.pin(core));
        // The same count on both sides, since the first solve of a turn finds the caches cold.
        int solves = (int) Math.max(1, Math.round(TURN_SECONDS / solveSeconds));
        long start = System.nanoTime();
        while (bothFinished() && (!turns.areEnough() || Stopwatch.since(start) < secondsFor(turns, effort))) {
            long compiledBefore = compileMillis();
            takeTurn(solves);
            double millis = 1e3 * solves * (base.last().seconds() + head.last().seconds());
            turns.add(base.last().seconds(), head.last().seconds(), (compileMillis() - compiledBefore) / millis);
        }
    }

    private static double secondsFor(Turns turns, double effort) {
        return turns.areMany()
                ? effort * ROW_SECONDS
                : turns.areEnoughQuiet() ? effort * LONG_ROW_SECONDS : effort * ROW_SECONDS + PATIENCE_SECONDS;
    }

    private double takeTurn(int solves) {
        order.forEach(worker -> worker.turn(solves));
        return faster();
    }

    private double faster() {
        return Math.min(base.last().seconds(), head.last().seconds());
    }

    private long compileMillis() {
        return base.last().compileMillis() + head.last().compileMillis();
    }

    private boolean bothFinished() {
        return base.row().isFinished() && head.row().isFinished();
    }

    /** Whether both JVMs can take another row. */
    boolean isWhole() {
        return !base.isLost() && !head.isLost();
    }

    @Override
    public void close() {
        order.forEach(Worker::close);
    }
}
