package io.semidev.bench.internal.command;

import io.semidev.reports.internal.bench.BenchReport;
import io.semidev.reports.internal.bench.ReportOptions;
import io.semidev.reports.results.Results;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that {@code bench} and {@code report} share. */
final class ReportFlags {
    @Option(
            names = "--base",
            paramLabel = "SOLVER",
            description = "The solver that speed-ups are against. Default: the fastest peer.")
    @Nullable
    String base;

    @Option(names = "--no-published", description = "Leave out the figures that the paper published.")
    private boolean unpublished;

    BenchReport report(List<Results> records) {
        return new BenchReport(records, new ReportOptions(base, !unpublished));
    }
}
