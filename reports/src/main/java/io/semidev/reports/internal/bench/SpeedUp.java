package io.semidev.reports.internal.bench;

import io.semidev.reports.internal.render.Numbers;
import io.semidev.reports.internal.results.Row;
import java.util.Optional;

/**
 * How many times faster a solver is than the fastest peer on one instance.
 *
 * @param atLeast whether every peer that ran hit the time limit, which then stands in for their time
 */
record SpeedUp(String peer, double peerSeconds, double ratio, boolean atLeast) {
    static Optional<SpeedUp> of(Runs runs, String instance, String solver) {
        double own = runs.seconds(instance, solver);
        if (Double.isNaN(own)) {
            return Optional.empty();
        }
        Optional<Row> fastest = runs.fastest(instance, Row::peer);
        if (fastest.isPresent()) {
            double seconds = fastest.get().finishedSeconds().getAsDouble();
            return Optional.of(new SpeedUp(fastest.get().solver(), seconds, seconds / own, false));
        }
        boolean timedOut = runs.of(instance).stream()
                .anyMatch(row -> row.peer() && row.status().equals(Row.TIME_LIMIT));
        return timedOut
                ? Optional.of(new SpeedUp("none finished", runs.timeLimit(), runs.timeLimit() / own, true))
                : Optional.empty();
    }

    String text() {
        return (atLeast ? "> " : "") + Numbers.significant(ratio, 3) + "x";
    }
}
