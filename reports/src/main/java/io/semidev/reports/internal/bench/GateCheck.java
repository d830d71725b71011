package io.semidev.reports.internal.bench;

import io.semidev.core.diagnostic.Printable;
import io.semidev.reports.internal.ReportCode;
import io.semidev.reports.render.Numbers;
import io.semidev.reports.render.Table;
import io.semidev.reports.results.Machine;
import io.semidev.reports.results.Results;
import io.semidev.reports.results.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Judges a run against a baseline from another day or machine. Work counters are exact. Times are taken relative to the
 * yardstick, from the fastest sample, since noise only ever adds time. The yardstick does not track
 * another processor's vector units or caches, so there time is not judged.
 */
public final class GateCheck {
    /** On one kind of processor the counters repeat exactly, so this only spares small changes a new baseline. */
    private static final double MORE_WORK = 1.15;

    /** Vector lengths differ between processors, and so do the last bits and the paths that follow from them. */
    private static final double MORE_WORK_ELSEWHERE = 1.5;

    /** Above what noise leaves of the fastest sample of several JVMs. */
    private static final double SLOWER = 1.5;

    /**
     * How much of a slowdown common to most rows is put down to the machine rather than the code. Times {@link #SLOWER}
     * it must stay below 3, or a threefold slowdown of a shared kernel would pass.
     */
    private static final double MACHINE_ALLOWANCE = 1.4;

    private static final String TOO_SLOW = "slower";
    private static final String NOT_JUDGED = "not judged";

    private final List<Row> slow = new ArrayList<>();
    private final Table table =
            new Table().text("instance", "solver").numbers("work", "time").text("verdict");
    private final Set<String> failures = new LinkedHashSet<>();
    private final Optional<String> whyTimeIsNotJudged;

    public GateCheck(Results baseline, Results head) {
        if (baseline.runs().isEmpty()) {
            throw ReportCode.EMPTY_BASELINE.refuse();
        }
        double[] drifts = baseline.runs().stream()
                .mapToDouble(before -> drift(before, head))
                .filter(Double::isFinite)
                .toArray();
        double common = drifts.length == 0 ? 1 : StatUtils.percentile(drifts, 50);
        whyTimeIsNotJudged = whyUnlike(baseline.machine(), head.machine());
        boolean sameProcessor = whyTimeIsNotJudged.isEmpty();
        double machine = Math.max(1, Math.min(MACHINE_ALLOWANCE, common));
        for (Row before : baseline.runs()) {
            Optional<Row> after = head.find(before.label(), before.solver());
            // A peer counts no work, and a row that did not finish has only its status.
            boolean counted = before.isFinished() && work(before) > 0;
            boolean timed = sameProcessor && before.isFinished() && relativeTime(before) > 0;
            double work = after.map(GateCheck::work).orElse(Double.NaN) / work(before);
            double time = drift(before, head) / machine;
            String status = after.map(Row::status).orElse("missing");
            String fault = !status.equals(before.status())
                    ? status
                    : counted && !(work <= (sameProcessor ? MORE_WORK : MORE_WORK_ELSEWHERE))
                            ? "more work"
                            : timed && !(time <= SLOWER) ? TOO_SLOW : "";
            if (fault.equals(TOO_SLOW)) {
                slow.add(before);
            }
            if (!fault.isEmpty()) {
                failures.add(before.solver() + " on " + before.label());
            }
            table.add(
                    before.label(),
                    before.solver(),
                    counted ? Numbers.fixed(work, 2) + "x" : NOT_JUDGED,
                    timed ? Numbers.fixed(time, 2) + "x" : NOT_JUDGED,
                    fault.isEmpty() ? "ok" : fault);
        }
    }

    private static Optional<String> whyUnlike(Machine baseline, Machine head) {
        if (!baseline.namesItsProcessor() || !head.namesItsProcessor()) {
            return Optional.of("the system does not name its processor, here or in the baseline");
        }
        return Objects.equals(baseline.cpu(), head.cpu())
                ? Optional.empty()
                : Optional.of("the baseline is from " + baseline.cpu() + ", and this is " + head.cpu());
    }

    /** The rows that failed, each as "solver on instance". */
    public Set<String> failures() {
        return Collections.unmodifiableSet(failures);
    }

    /** The baseline's rows that failed on time alone, which another round may clear. */
    public List<Row> slowRows() {
        return List.copyOf(slow);
    }

    public String toTerminal() {
        String verdict = !failures.isEmpty()
                ? "The gate failed for " + String.join(", ", failures) + "."
                : whyTimeIsNotJudged.isEmpty() ? "The gate passed." : "The gate passed on status and work alone.";
        String reservation = whyTimeIsNotJudged
                .map(reason -> " It did not judge time, since " + reason + ". `semidev ab` judges it on any machine.")
                .orElse("");
        return table.toTerminal() + Printable.of(verdict + reservation) + "\n";
    }

    private static double drift(Row before, Results head) {
        return head.find(before.label(), before.solver())
                        .map(GateCheck::relativeTime)
                        .orElse(Double.NaN)
                / relativeTime(before);
    }

    private static double relativeTime(Row row) {
        Double yardstick = row.yardstickSeconds();
        return yardstick == null || row.samples().isEmpty() ? Double.NaN : Collections.min(row.samples()) / yardstick;
    }

    private static double work(Row row) {
        Long work = row.work();
        return work == null ? Double.NaN : work;
    }
}
