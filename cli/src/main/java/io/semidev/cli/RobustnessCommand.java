package io.semidev.cli;

import io.semidev.cli.options.AcceptOption;
import io.semidev.cli.options.CommandCode;
import io.semidev.cli.progress.StatusLine;
import io.semidev.commands.BaseCommand;
import io.semidev.commands.Commands;
import io.semidev.core.diagnostic.Phrases;
import io.semidev.data.ReadOptions;
import io.semidev.data.Reading;
import io.semidev.data.ReturnFiles;
import io.semidev.data.ReturnTable;
import io.semidev.pages.Format;
import io.semidev.pages.Remarks;
import io.semidev.pages.RobustnessReport;
import io.semidev.portfolio.BacktestResult;
import io.semidev.portfolio.calendar.PeriodCalendar;
import io.semidev.portfolio.internal.study.RobustnessStudy;
import io.semidev.portfolio.internal.study.StudyDesign;
import io.semidev.reports.render.AtomicFiles;
import io.semidev.reports.render.ReportFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code semidev robustness}. */
@Command(
        name = "robustness",
        description = "Test whether the robust strategies beat SAA on some files, by a fixed design.",
        footer = "  semidev robustness stocks.csv funds.xlsx --out study")
final class RobustnessCommand extends BaseCommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Each is one data set of returns or prices.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--periods-per-year", paramLabel = "N", description = "Of the files whose dates do not tell.")
    private @Nullable Double periodsPerYear;

    @Option(
            names = "--long-short",
            description = "Run the design for short positions in place of the paper's strategies.")
    private boolean longShort;

    @Option(names = "--format", paramLabel = "FORMAT", description = "table (the default), csv or json.")
    private Format format = Format.TABLE;

    @Option(names = "--out", paramLabel = "DIR", description = "Also write robustness.md and robustness.csv here.")
    private @Nullable Path out;

    @Mixin
    private AcceptOption accept = new AcceptOption();

    private record DataSet(String name, ReturnTable returns, PeriodCalendar calendar, List<Integer> windowYears) {}

    @Override
    public Integer call() {
        StudyCommand.requireFolder(out);
        Optional.ofNullable(out)
                .ifPresent(folder -> files.forEach(source -> AtomicFiles.requireOutside(source, folder)));
        RobustnessStudy study = new RobustnessStudy(longShort ? StudyDesign.LONG_SHORT : StudyDesign.LONG_ONLY);
        boolean unfinished = false;
        // Every file is read before the first is tested, so that a fault costs no work.
        for (DataSet data : files.stream().distinct().map(this::read).toList()) {
            for (int years : data.windowYears) {
                Map<Double, BacktestResult> results = new TreeMap<>();
                study.design.backtests(data.calendar, years).forEach((maxShort, backtest) -> {
                    String title = data.name + ", " + years + "y"
                            + (longShort ? ", " + Phrases.percent(maxShort) + " short" : "");
                    BacktestResult result = StatusLine.run(backtest, data.returns, title);
                    result.diagnostics().forEach(warning -> warn(warning.at(title)));
                    results.put(maxShort, result);
                });
                unfinished |= results.values().stream().anyMatch(BacktestCommand::isUnfinished);
                study.add(data.name, years, results);
            }
        }
        RobustnessReport report =
                new RobustnessReport(study.design, study.findings(), new Remarks(warnings(), spelling()));
        print(format.of(report));
        Path folder = out;
        if (folder != null) {
            Map<String, String> texts = report.files();
            texts.keySet().forEach(name -> ReturnFiles.files(files)
                    .forEach(input -> AtomicFiles.requireDistinct(input, folder.resolve(name))));
            ReportFolder.write(folder, spec().name(), texts);
        }
        return unfinished ? Commands.UNFINISHED : Commands.DONE;
    }

    private DataSet read(Path file) {
        Reading reading = ReturnFiles.read(
                file,
                ReadOptions.defaults()
                        .withMissing(ReadOptions.Missing.KEEP)
                        .withCommonDates(true)
                        .withAccepted(accept.checked()));
        tell(reading.summary());
        reading.diagnostics().forEach(this::warn);
        PeriodCalendar calendar = PeriodCalendar.of(reading.table());
        if (calendar.periodsPerYear().isEmpty()) {
            if (periodsPerYear == null) {
                throw CommandCode.STUDY_NEEDS_YEAR.refuse(file);
            }
            calendar = calendar.withPeriodsPerYear(periodsPerYear);
        }
        List<Integer> windowYears = StudyDesign.windowYears(reading.table().periods(), calendar);
        if (windowYears.isEmpty()) {
            throw CommandCode.STUDY_TOO_SHORT.refuse(file);
        }
        if (windowYears.size() == 1) {
            tell(CommandCode.NO_LONG_WINDOW.of(file));
        }
        boolean alone = files.stream()
                        .distinct()
                        .filter(other -> Objects.equals(other.getFileName(), file.getFileName()))
                        .count()
                == 1;
        return new DataSet(String.valueOf(alone ? file.getFileName() : file), reading.table(), calendar, windowYears);
    }
}
