package io.semidev.reports.internal.bench;

import io.semidev.reports.render.Numbers;
import io.semidev.reports.render.Resources;
import io.semidev.reports.results.Row;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/**
 * A ratio that the default solver should reach on each of some tasks, under every seed.
 *
 * @param tasks as {@link Row#labelOfAnySeed()}
 * @param against a solver or a workload, for the measures that need one
 */
record Target(String name, List<String> tasks, Measure measure, String against, double goal) {
    /** What is divided by what. */
    enum Measure {
        LEAD("%sx the strongest peer", true),
        FASTER("%sx as fast as %s", true),
        WORKLOAD("within %sx the time of the workload %s", false),
        PASSES("within %s passes", false),
        SECONDS("within %s s", false),
        OBJECTIVE("within %sx the objective of the best peer", false);

        private final String wording;
        final boolean moreIsBetter;

        Measure(String wording, boolean moreIsBetter) {
            this.wording = wording;
            this.moreIsBetter = moreIsBetter;
        }
    }

    /**
     * The ratio on one row.
     *
     * @param atLeast whether the other side hit the time limit, which stands in for its time
     */
    record Ratio(String label, double value, boolean atLeast, String caveat) {}

    static List<Target> all() {
        return Resources.rows(Target.class, "targets.csv").stream()
                .map(cells -> new Target(
                        cells.get(0),
                        List.of(cells.get(1).split(";", -1)),
                        Measure.valueOf(cells.get(2).toUpperCase(Locale.ROOT)),
                        cells.get(3),
                        Double.parseDouble(cells.get(4))))
                .toList();
    }

    String wording() {
        return measure.wording.formatted(Numbers.significant(goal, 3), against);
    }

    String text(Ratio ratio) {
        return (ratio.atLeast ? "> " : "")
                + Numbers.significant(ratio.value, 3)
                + (measure == Measure.PASSES ? "" : measure == Measure.SECONDS ? " s" : "x")
                + ratio.caveat;
    }

    /** Only a portfolio can be judged without a proof. */
    boolean canJudge(Row row) {
        return measure == Measure.OBJECTIVE ? row.objective() != null : row.isCertified();
    }

    boolean isReachedBy(Ratio ratio) {
        return measure.moreIsBetter ? ratio.value >= goal : ratio.value <= goal;
    }

    /** Empty if the row, or the one that it is held against, has no such figure. */
    Optional<Ratio> ratio(Runs runs, Row own) {
        String label = own.label();
        double seconds = runs.seconds(label, own.solver());
        Optional<Ratio> ratio =
                switch (measure) {
                    case LEAD -> SpeedUp.of(runs, label, own.solver()).map(lead -> of(runs, lead));
                    case FASTER ->
                        SpeedUp.over(runs, label, own.solver(), row -> row.solver()
                                        .equals(against))
                                .map(lead -> of(runs, lead));
                    case WORKLOAD ->
                        runs.find(Row.label(own.instance(), against, own.seed()), own.solver())
                                .map(other -> of(
                                        runs,
                                        own,
                                        other,
                                        seconds / other.finishedSeconds().orElse(Double.NaN)));
                    case PASSES -> Optional.of(of(runs, own, own, runs.passes(label, own.solver())));
                    case SECONDS -> Optional.of(of(runs, own, own, seconds));
                    case OBJECTIVE ->
                        runs.of(label).stream()
                                .filter(other -> other.peer() && other.objective() != null)
                                .min(Comparator.comparingDouble(Target::objective))
                                .map(other -> of(runs, own, other, objective(own) / objective(other)));
                };
        return ratio.filter(found -> Double.isFinite(found.value));
    }

    private static Ratio of(Runs runs, SpeedUp lead) {
        return new Ratio(
                lead.own().label(), lead.ratio(), lead.atLeast(), runs.caveat(List.of(lead.own(), lead.rival())));
    }

    private static Ratio of(Runs runs, Row own, Row other, double value) {
        return new Ratio(own.label(), value, false, runs.caveat(List.of(own, other)));
    }

    private static double objective(Row row) {
        return Objects.requireNonNullElse(row.objective(), Double.NaN);
    }
}
