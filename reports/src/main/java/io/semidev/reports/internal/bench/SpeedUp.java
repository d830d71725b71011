package io.semidev.reports.internal.bench;

import io.semidev.reports.results.Row;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How many times faster a solver's certified answer came than a rival's answer on one instance.
 *
 * @param atLeast whether the rival hit its time limit, which then stands in for its time
 */
record SpeedUp(Row own, Row rival, double rivalSeconds, boolean atLeast) {
    /** Over the base solver, or else the fastest peer. */
    static Optional<SpeedUp> of(Runs runs, String instance, String solver) {
        return over(runs, instance, solver, runs.options::isRival);
    }

    /** The same in words, or nothing. */
    static String cell(Runs runs, String instance, String solver) {
        return of(runs, instance, solver)
                .map(found -> mean(runs, List.of(found)))
                .orElse("");
    }

    static Optional<SpeedUp> over(Runs runs, String instance, String solver, Predicate<Row> rivals) {
        // The published methods stop on their own test, so beside a base that the user chose they need no certificate.
        return runs.find(instance, solver)
                .filter(runs.options.base() == null ? Row::isCertified : Row::isFinished)
                .flatMap(own -> over(runs, own, rivals));
    }

    /** Of a finished row over the fastest of these rivals. One that was stopped earlier than another finished might have beaten it. */
    static Optional<SpeedUp> over(Runs runs, Row own, Predicate<Row> rivals) {
        return runs.of(own.label()).stream()
                .filter(rivals)
                .filter(rival -> rival.isFinished() || rival.status().equals(Row.TIME_LIMIT))
                .map(rival -> new SpeedUp(
                        own, rival, rival.finishedSeconds().orElseGet(() -> runs.charge(rival)), !rival.isFinished()))
                .min(Comparator.comparingDouble(SpeedUp::rivalSeconds));
    }

    double ownSeconds() {
        return own.finishedSeconds().getAsDouble();
    }

    double ratio() {
        return rivalSeconds / ownSeconds();
    }

    String rivalName() {
        return rival.solver() + (atLeast ? " (timed out)" : "");
    }

    /** The geometric mean of some speed-ups, with what a reader must know of it. */
    static String mean(Runs runs, List<SpeedUp> speedUps) {
        return mean(runs, speedUps, "> ");
    }

    /** A mean that is only a lower bound starts with {@code atLeast}. */
    static String mean(Runs runs, List<SpeedUp> speedUps, String atLeast) {
        return (speedUps.stream().anyMatch(SpeedUp::atLeast) ? atLeast : "")
                + BenchTables.times(StatUtils.geometricMean(ratios(speedUps)))
                + speedUps.stream()
                        .map(speedUp -> runs.caveat(List.of(speedUp.own, speedUp.rival)))
                        .distinct()
                        .collect(Collectors.joining());
    }

    /** Empty for fewer than two. */
    static String range(List<SpeedUp> speedUps) {
        return speedUps.size() < 2 ? "" : BenchTables.range(ratios(speedUps), BenchTables::times);
    }

    private static double[] ratios(List<SpeedUp> speedUps) {
        return speedUps.stream().mapToDouble(SpeedUp::ratio).toArray();
    }
}
