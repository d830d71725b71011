package io.semidev.bench.internal.command;

import io.semidev.commands.BaseCommand;
import io.semidev.commands.Commands;
import io.semidev.reports.internal.bench.Comparison;
import io.semidev.reports.results.ResultsFile;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code semidev compare}. */
@Command(
        name = "compare",
        description =
                "Compare two benchmark runs as a Markdown table, and exit 1 on a regression or a row that was cut off.",
        footer = "  semidev compare runs/main runs/branch")
public final class CompareCommand extends BaseCommand {
    @Parameters(index = "0", paramLabel = "BASE", description = "The earlier run: a folder or its results.json.")
    private Path base = Path.of("");

    @Parameters(index = "1", paramLabel = "HEAD", description = "The later run.")
    private Path head = Path.of("");

    @Mixin
    private ThresholdOption threshold = new ThresholdOption();

    @Override
    public Integer call() {
        Comparison comparison = new Comparison(ResultsFile.read(base), ResultsFile.read(head), threshold.share());
        print(comparison.toMarkdown());
        return exitCode(comparison);
    }

    static int exitCode(Comparison comparison) {
        return comparison.fails()
                ? Commands.REGRESSION
                : comparison.lacksVerdict() ? Commands.UNFINISHED : Commands.DONE;
    }
}
