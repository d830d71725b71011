package io.semidev.bench.internal.paired;

import io.semidev.bench.internal.run.FirstSolves;
import io.semidev.bench.internal.run.Job;
import io.semidev.reports.render.Numbers;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/** A pair of JVMs, one of each build, that stay alive and take turns on one row after another. */
final class Duet implements AutoCloseable {
    /** Short beside the spells in which a shared machine keeps one pace, and long beside the handing over. */
    private static final double TURN_SECONDS = 0.005;

    /** Of both sides' turns together. More would gain little, since JVMs differ more than the means of their turns. */
    private static final double ROW_SECONDS = 0.7;

    /** The same for solves so long that few turns fit into that time. */
    private static final double LONG_ROW_SECONDS = 4;

    /** How long the turns go on, whatever the effort, while the JIT spoils them. One compilation can take a second. */
    private static final double PATIENCE_SECONDS = 15;

    private static final double WARM_UP_STEP_SECONDS = 0.1;
    private static final double LONGEST_WARM_UP_SECONDS = 6;

    /** A step is quiet if the JIT reports work for less than this share of it. */
    private static final double QUIET_SHARE = 0.2;

    /** Methods become hot in bursts, so one quiet step proves little. */
    private static final int QUIET_STEPS = 3;

    /** Its multiples, less their whole parts, spread evenly over the unit interval however many are taken. */
    private static final double GOLDEN_SECTION = 0.618;

    private final Player base;
    private final Player head;

    /** Going first must favour neither build, so the pairs take turns at it. */
    private final List<Player> order;

    /** Two comparisons that run at once on a large machine should seldom choose the same. */
    private final int core = ThreadLocalRandom.current().nextInt();

    Duet(Build baseBuild, Build headBuild, int round) {
        boolean baseFirst = round % 2 == 1;
        Player first = new Player(baseFirst ? baseBuild : headBuild, compilerOptions(round));
        Player second = new Player(baseFirst ? headBuild : baseBuild, compilerOptions(round));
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
        return List.of("-Xbatch", "-XX:CompileThresholdScaling=" + Numbers.fixed(scaling, 3));
    }

    /** A job that is known to be {@code quick} is opened in both JVMs at once, since its first solve is not timed. */
    Round measure(Job job, boolean quick) {
        if (quick) {
            order.forEach(player -> player.open(job));
            order.forEach(Player::awaitRow);
        } else {
            for (Player player : order) {
                player.open(job);
                player.awaitRow();
            }
        }
        boolean slow = bothFinished()
                && !quick
                && FirstSolves.settle(Math.min(base.seconds, head.seconds), () -> takeTurn(1))
                        >= FirstSolves.SLOW_SECONDS;
        if (!bothFinished()) {
            return new Round(base.row(), head.row());
        }
        if (slow) {
            return new Round(base.lastTurn(), head.lastTurn());
        }
        double cost = warmUp(job.effort());
        Turns turns = takeTurns(cost, job.effort());
        return bothFinished() ? turns.time(base.row(), head.row()) : new Round(base.row(), head.row());
    }

    /** Both sides do the same solves at once, until little is left to compile. Returns the seconds of a solve then. */
    private double warmUp(double effort) {
        long end = after(effort * LONGEST_WARM_UP_SECONDS);
        int quietSteps = 0;
        double cost = Math.max(base.seconds, head.seconds);
        do {
            long compiledBefore = compileMillis();
            long start = System.nanoTime();
            int solves = solvesIn(WARM_UP_STEP_SECONDS, cost);
            order.forEach(player -> player.play(solves));
            order.forEach(Player::awaitTurn);
            double millis = 1e-6 * (System.nanoTime() - start);
            cost = Math.min(cost, Math.max(base.seconds, head.seconds));
            boolean quiet = compileMillis() - compiledBefore <= QUIET_SHARE * 2 * millis;
            quietSteps = quiet ? quietSteps + 1 : 0;
        } while (bothFinished() && quietSteps < QUIET_STEPS && System.nanoTime() - end < 0);
        return cost;
    }

    private Turns takeTurns(double cost, double effort) {
        order.forEach(player -> player.pin(core));
        Turns turns = new Turns();
        // The same count on both sides, since the first solve of a turn finds the caches cold.
        int solves = solvesIn(TURN_SECONDS, cost);
        long end = after(effort * ROW_SECONDS);
        long longEnd = after(effort * LONG_ROW_SECONDS);
        long lastEnd = after(effort * ROW_SECONDS + PATIENCE_SECONDS);
        while (bothFinished()
                && (!turns.areEnough()
                        || System.nanoTime() - (turns.areMany() ? end : turns.areEnoughQuiet() ? longEnd : lastEnd)
                                < 0)) {
            long compiledBefore = compileMillis();
            takeTurn(solves);
            double millis = 1e3 * solves * (base.seconds + head.seconds);
            turns.add(base.seconds, head.seconds, (compileMillis() - compiledBefore) / millis);
        }
        return turns;
    }

    /** Returns the seconds of a solve on the faster side. */
    private double takeTurn(int solves) {
        for (Player player : order) {
            player.play(solves);
            player.awaitTurn();
        }
        return Math.min(base.seconds, head.seconds);
    }

    private long compileMillis() {
        return base.compileMillis + head.compileMillis;
    }

    private static int solvesIn(double seconds, double secondsEach) {
        return (int) Math.max(1, Math.round(seconds / secondsEach));
    }

    private static long after(double seconds) {
        return System.nanoTime() + Math.round(1e9 * seconds);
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
        order.forEach(Player::close);
    }
}
