package io.semidev.reports.internal.bench;

import io.semidev.reports.results.Row;
import org.jspecify.annotations.Nullable;

/**
 * How a benchmark is shown.
 *
 * @param base the solver that speed-ups are against; null for the fastest peer on each instance
 * @param published whether the paper's figures stand beside ours
 */
public record ReportOptions(@Nullable String base, boolean published) {
    public static final ReportOptions DEFAULT = new ReportOptions(null, true);

    boolean isRival(Row row) {
        return base == null ? row.peer() : row.solver().equals(base);
    }

    String rival() {
        return base == null ? "fastest peer" : base;
    }
}
