package io.semidev.reports.internal.bench;

import io.semidev.reports.internal.bench.Target.Measure;
import io.semidev.reports.internal.bench.Target.Ratio;
import io.semidev.reports.render.Table;
import io.semidev.reports.results.Row;
import java.util.Comparator;
import java.util.List;

/** The project's speed targets, each judged from the rows at hand. Targets with no rows are left out. */
final class Targets {
    static final String EXPLANATION =
            "Each target is judged from the rows of this run, and must hold for the default solver on every"
                    + " instance and seed. A pass is one threaded product of the data with a vector. A command is timed from the"
                    + " start of its JVM, in turn with the earlier release.";

    private Targets() {}

    static Table of(Runs runs) {
        Table table =
                new Table().text("case", "target").numbers("worst", "best").text("verdict", "worst on");
        Target.all().forEach(target -> judge(table, runs, target));
        return table.withoutEmptyColumns();
    }

    private static void judge(Table table, Runs runs, Target target) {
        List<Row> rows = runs.all().stream()
                .filter(row -> row.solver().equals(Runs.DEFAULT_SOLVER) && row.wasEntered())
                .filter(row -> target.tasks().contains(row.labelOfAnySeed()))
                .toList();
        List<Row> unsolved = rows.stream().filter(row -> !target.canJudge(row)).toList();
        Comparator<Ratio> rising = Comparator.comparingDouble(Ratio::value);
        List<Ratio> worstFirst = rows.stream()
                .filter(target::canJudge)
                .flatMap(row -> target.ratio(runs, row).stream())
                .sorted(target.measure().moreIsBetter ? rising : rising.reversed())
                .toList();
        if (worstFirst.isEmpty() && unsolved.isEmpty()) {
            return;
        }
        long absent = target.tasks().size()
                - rows.stream().map(Row::labelOfAnySeed).distinct().count();
        long all = rows.size() + absent;
        long missed = unsolved.size()
                + worstFirst.stream()
                        .filter(ratio -> !target.isReachedBy(ratio) && !ratio.atLeast())
                        .count();
        // A lead over weaker peers can show a miss, but never that a target is met.
        long met = target.measure() == Measure.LEAD && !runs.hasStrongestPeer()
                ? 0
                : worstFirst.stream().filter(target::isReachedBy).count();
        String worstOn =
                unsolved.isEmpty() ? worstFirst.get(0).label() : unsolved.get(0).label();
        table.add(
                target.name(),
                target.wording(),
                unsolved.isEmpty()
                        ? target.text(worstFirst.get(0))
                        : unsolved.get(0).status(),
                worstFirst.isEmpty() || worstFirst.size() + unsolved.size() < 2
                        ? ""
                        : target.text(worstFirst.get(worstFirst.size() - 1)),
                verdict(met, missed, all),
                all > 1 ? worstOn : "");
    }

    private static String verdict(long met, long missed, long all) {
        if (missed > 0) {
            return all == 1 ? "MISSED" : "MISSED on " + missed + " of " + all;
        }
        return met == all ? "met" : met == 0 ? "unknown" : "met on " + met + ", unknown on " + (all - met);
    }
}
