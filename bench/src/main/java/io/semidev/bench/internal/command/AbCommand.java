package io.semidev.bench.internal.command;

import io.semidev.bench.internal.BenchCode;
import io.semidev.bench.internal.harness.OutputFolder;
import io.semidev.bench.internal.harness.Rounds;
import io.semidev.bench.internal.instance.Instance;
import io.semidev.bench.internal.instance.Suites;
import io.semidev.bench.internal.paired.Build;
import io.semidev.bench.internal.paired.PairedRun;
import io.semidev.bench.internal.run.Job;
import io.semidev.commands.BaseCommand;
import io.semidev.commands.SolverName;
import io.semidev.reports.internal.bench.Comparison;
import io.semidev.reports.render.ReportFolder;
import io.semidev.reports.results.RunSettings;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code semidev ab}. */
@Command(
        name = "ab",
        description = "Time two builds in short turns, and exit 1 if the second has a regression.",
        footer = {
            "  semidev ab builds/main builds/branch --threshold 3%%",
            "  semidev ab old.jar new.jar --solvers class:Mine --instances market:360x30",
            "  semidev ab old new --instances market:2,returns.csv --solvers auto,ppdssn --out runs/ab",
            "  semidev ab old new --command 'solve market:9 --radius rwpi'"
        })
public final class AbCommand extends BaseCommand {
    /** Wide, wide enough for the shortlist, tall, and degenerate. */
    private static final List<String> DEFAULT_SOURCES = List.of("market:1", "market:2", "market:5000x100", "paper:1");

    private static final int DEFAULT_ROUNDS = 12;

    /** A round that starts before this ends the run at about a minute. */
    private static final Duration PATIENCE = Duration.ofSeconds(50);

    @Parameters(
            index = "0",
            paramLabel = "BASE",
            description = "The earlier build: an unpacked package, or a jar or folder with your solver's classes.")
    private Path base = Path.of("");

    @Parameters(index = "1", paramLabel = "HEAD", description = "The later build.")
    private Path head = Path.of("");

    @Option(names = "--solvers", split = ",", paramLabel = "NAME", description = "Default: auto.")
    private List<String> solvers = new ArrayList<>();

    @Option(
            names = "--command",
            paramLabel = "ARGUMENTS",
            description = "A whole command to time, without the word semidev; may be repeated.")
    private List<String> commands = new ArrayList<>();

    @Option(
            names = "--rounds",
            paramLabel = "N",
            description =
                    "The most pairs of JVMs for a row; it gets 4, and more while its verdict is open. Default: 12, but after a minute only for rows that look slower.")
    private @Nullable Integer rounds;

    @Mixin
    private MeasureOptions measure = new MeasureOptions();

    @Mixin
    private ThresholdOption threshold = new ThresholdOption();

    @Override
    public Integer call() {
        int mostRounds = Rounds.exactly(Objects.requireNonNullElse(rounds, DEFAULT_ROUNDS))
                .count();
        double share = threshold.share();
        Build before = Build.at(base);
        Build after = Build.at(head);
        RunSettings settings = measure.settings(spec(), Job.DEFAULT_TIME_LIMIT, 1);
        List<String> sources = measure.sources.isEmpty() && commands.isEmpty() ? DEFAULT_SOURCES : measure.sources;
        List<Instance> instances = Stream.concat(
                        measure.tasks(Suites.ofSources(sources), spec(), settings.seed()).stream(),
                        Instance.ofCommands(
                                commands.stream().map(AbCommand::words).toList())
                                .stream())
                .toList();
        PairedRun run = new PairedRun(
                before,
                after,
                instances,
                solvers.isEmpty()
                        ? List.of("auto")
                        : solvers.stream()
                                .flatMap(typed -> SolverName.grid(typed).stream())
                                .toList(),
                settings,
                measure.effort(),
                this::tell);
        Path folder = measure.folder();
        try (OutputFolder claimed = OutputFolder.claim(folder)) {
            Comparison comparison =
                    run.run(mostRounds, rounds == null ? PATIENCE : ChronoUnit.FOREVER.getDuration(), share, folder);

            if (run.timedNothing() && !comparison.fails()) {
                throw BenchCode.NOTHING_COMPARED.refuse(comparison.notes());
            }
            print(comparison.toMarkdown());
            ReportFolder.write(claimed.path(), "ab", Map.of("comparison.md", comparison.toMarkdown()));
            tell("both records and comparison.md are in " + folder);
            return CompareCommand.exitCode(comparison);
        }
    }

    private static List<String> words(String line) {
        if (line.isBlank()) {
            throw BenchCode.EMPTY_COMMAND.refuse();
        }
        return MeasureOptions.words(line);
    }
}
