package io.semidev.bench.internal.run;

import io.semidev.bench.internal.instance.Instance;
import io.semidev.bench.internal.instance.Unit;
import io.semidev.reports.results.Row;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** A row while its figures are being gathered. */
final class RowDraft {
    private final Job job;
    private final String status;

    @Nullable
    String note;

    List<Double> samples = List.of();

    double copyShare = Double.NaN;

    @Nullable
    Long peakBytes;

    @Nullable
    Double passSeconds;

    @Nullable
    Double buildSeconds;

    @Nullable
    Double yardstickSeconds;

    @Nullable
    Long iterations;

    @Nullable
    Long innerIterations;

    @Nullable
    Long work;

    double objective = Double.NaN;
    double gap = Double.NaN;
    double kkt = Double.NaN;
    List<List<Double>> trace = List.of();

    RowDraft(Job job, String status) {
        this.job = job;
        this.status = status;
    }

    RowDraft noted(String text) {
        note = text;
        return this;
    }

    static double median(List<Double> values) {
        return StatUtils.percentile(
                values.stream().mapToDouble(Double::doubleValue).toArray(), 50);
    }

    Row toRow() {
        Instance instance = job.instance();
        double seconds = median(samples);
        boolean hasShape = instance.periods() > 0;
        return new Row(
                        instance.name(),
                        instance.family(),
                        hasShape ? instance.periods() : null,
                        hasShape ? instance.assets() : null,
                        instance.workloadLabel(),
                        instance.seed(),
                        instance.givenUnit().map(Unit::label).orElse(null),
                        job.solver(),
                        job.entrant().isPeer(),
                        status,
                        note,
                        finite(seconds),
                        samples.isEmpty() ? List.of() : List.of(seconds),
                        samples,
                        finite(copyShare * seconds),
                        peakBytes,
                        passSeconds,
                        buildSeconds,
                        yardstickSeconds,
                        iterations,
                        innerIterations,
                        work,
                        finite(objective / instance.givenUnit().orElse(Unit.FRACTION).perFraction),
                        finite(gap),
                        finite(kkt),
                        trace,
                        job.allowance(),
                        Map.of())
                .heldToLimit();
    }

    /** JSON has no NaN and no infinity. */
    private static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
