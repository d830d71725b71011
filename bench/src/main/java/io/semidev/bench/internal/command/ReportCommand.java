package io.semidev.bench.internal.command;

import io.semidev.bench.internal.harness.OutputFolder;
import io.semidev.commands.BaseCommand;
import io.semidev.commands.Commands;
import io.semidev.reports.internal.bench.BenchReport;
import io.semidev.reports.internal.bench.PublishedPage;
import io.semidev.reports.render.AtomicFiles;
import io.semidev.reports.results.Results;
import io.semidev.reports.results.ResultsFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code semidev report}. */
@Command(
        name = "report",
        description = "Make the reports of one or more benchmark runs again, as one.",
        footer = "  semidev report runs/paper runs/market --out runs/all")
public final class ReportCommand extends BaseCommand {
    @Parameters(arity = "1..*", paramLabel = "DIR", description = "Folders that hold a results.json, or such files.")
    private List<Path> parts = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write the Markdown, CSV, LaTeX and HTML reports here, and the merged record.")
    private @Nullable Path out;

    @Option(
            names = "--markdown",
            paramLabel = "FILE",
            description = "Write the Markdown report to this file, and its chart beside it.")
    private @Nullable Path markdown;

    @Option(
            names = "--page",
            paramLabel = "FILE",
            description = "Write the project's published page: the leads, and the tables behind them.")
    private @Nullable Path page;

    @Mixin
    private ReportFlags showing = new ReportFlags();

    @Override
    public Integer call() {
        List<Results> records = parts.stream().map(ResultsFile::read).toList();
        BenchReport report = showing.report(records);
        if (markdown != null) {
            report.writeMarkdown(noRecord(markdown));
        }
        if (page != null) {
            PublishedPage.write(records, noRecord(page));
        }
        if (out != null) {
            try (OutputFolder claimed = OutputFolder.claim(out)) {
                report.writeAll(out);
                save(
                        records.size() == 1 ? records.get(0) : report.toRecord(),
                        claimed.path().resolve(ResultsFile.NAME));
            }
        }
        print(report.toTerminal());
        return Commands.DONE;
    }

    /** Another record that is there is kept under a number. */
    private void save(Results record, Path file) {
        if (Files.exists(file)) {
            if (ResultsFile.read(file).equals(record)) {
                return;
            }
            tell("the old record is kept as " + ResultsFile.copyAside(file));
        }
        ResultsFile.write(file, record);
    }

    private Path noRecord(Path output) {
        parts.forEach(part ->
                AtomicFiles.requireDistinct(Files.isDirectory(part) ? part.resolve(ResultsFile.NAME) : part, output));
        return output;
    }
}
