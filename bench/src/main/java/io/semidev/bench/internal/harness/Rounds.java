package io.semidev.bench.internal.harness;

import io.semidev.bench.internal.BenchCode;
import io.semidev.bench.internal.run.Entrant;
import io.semidev.reports.results.Results;
import io.semidev.reports.results.Row;

/**
 * How many JVMs time each row.
 *
 * @param sparing whether a slow row that another solver of its side beats, and that no speed-up rests on, gets only one
 * @param sharedJvms whether the rows of one solver share a JVM in each round
 */
public record Rounds(int count, boolean sparing, boolean sharedJvms) {
    public static final Rounds DEFAULT = new Rounds(3, true, false);

    private static final double SLOW_SECONDS = 0.5;

    /** Within this factor of the best, a row may be the best after more rounds. */
    private static final double CONTENDER = 1.5;

    public Rounds {
        if (count < 1) {
            throw BenchCode.BAD_ROUNDS.refuse(count);
        }
    }

    public static Rounds exactly(int count) {
        return new Rounds(count, false, false);
    }

    public Rounds withSharedJvms(boolean shared) {
        return new Rounds(count, sparing, shared);
    }

    /** Whether a row that is on record takes part in this round. */
    boolean include(Row row, int round, Results results) {
        if (!row.isFinished() || row.rounds().size() >= round) {
            return false;
        }
        double seconds = row.finishedSeconds().getAsDouble();
        return !sparing
                || seconds < SLOW_SECONDS
                || Entrant.named(row.solver()).kernels() != null
                || results.runs().stream()
                        .filter(other ->
                                other.peer() == row.peer() && other.label().equals(row.label()))
                        .allMatch(other ->
                                seconds <= CONTENDER * other.finishedSeconds().orElse(seconds));
    }
}
