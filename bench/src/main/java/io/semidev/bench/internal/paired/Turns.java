package io.semidev.bench.internal.paired;

import io.semidev.reports.results.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/** The times of one round of a row. The two of a turn were taken back to back, so their ratio is free of the machine's pace. */
final class Turns {
    /** At either end of the ratios, the share that is set aside as turns in which only one side was disturbed. */
    private static final double TRIMMED = 1.0 / 3;

    /** Each side goes first once. */
    private static final int FEWEST = 2;

    /** So many turns of one solve each meet a cost that falls on every tenth. */
    private static final int MANY = 10;

    /** Solves wait for the JIT, so a turn that spent more than this share of its time there did not time the solver. */
    private static final double COMPILING_SHARE = 0.05;

    /** One round of a row in both builds. */
    record Round(Row base, Row head) {}

    private record Pair(double base, double head) {}

    private final List<Pair> all = new ArrayList<>();
    private final List<Pair> quiet = new ArrayList<>();

    /** @param compilingShare of the time of both sides */
    void add(double baseSeconds, double headSeconds, double compilingShare) {
        Pair turn = new Pair(baseSeconds, headSeconds);
        all.add(turn);
        if (compilingShare <= COMPILING_SHARE) {
            quiet.add(turn);
        }
    }

    boolean areEnough() {
        return all.size() >= FEWEST;
    }

    boolean areEnoughQuiet() {
        return quiet.size() >= FEWEST;
    }

    boolean areMany() {
        return quiet.size() >= MANY;
    }

    /**
     * A row's time is the geometric mean over the same kept turns, so that the rows' ratio is that of the turns. Its one
     * sample is the plain mean over the others too, which holds a cost that falls on few solves.
     */
    Round time(Row base, Row head) {
        List<Pair> turns = areEnoughQuiet() ? quiet : all;
        int cut = (int) (TRIMMED * turns.size());
        List<Pair> kept = turns.stream()
                .sorted(Comparator.comparingDouble(turn -> turn.head / turn.base))
                .toList()
                .subList(cut, turns.size() - cut);
        return new Round(timed(base, turns, kept, Pair::base), timed(head, turns, kept, Pair::head));
    }

    private static Row timed(Row row, List<Pair> turns, List<Pair> kept, ToDoubleFunction<Pair> side) {
        double mean = StatUtils.geometricMean(kept.stream().mapToDouble(side).toArray());
        return row.timed(
                mean, List.of(StatUtils.mean(turns.stream().mapToDouble(side).toArray())));
    }
}
