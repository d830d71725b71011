package io.semidev.bench.internal.command;

import io.semidev.bench.internal.BenchCode;
import io.semidev.bench.internal.harness.Harness;
import io.semidev.bench.internal.harness.OutputFolder;
import io.semidev.bench.internal.harness.Rounds;
import io.semidev.bench.internal.instance.Instance;
import io.semidev.bench.internal.instance.Suites;
import io.semidev.bench.internal.instance.Suites.Suite;
import io.semidev.commands.BaseCommand;
import io.semidev.commands.Commands;
import io.semidev.commands.Solvers;
import io.semidev.reports.internal.bench.BenchReport;
import io.semidev.reports.results.Results;
import io.semidev.reports.results.ResultsFile;
import io.semidev.reports.results.RunSettings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code semidev bench}. */
@Command(
        name = "bench",
        description = "Time solvers, certify their answers and write reports. Rows in --out that still hold are kept.",
        footer = {
            "  semidev bench",
            "  semidev bench --instances market:1..3,returns.csv --solvers auto,sift --rounds 8 --out runs/today",
            "  semidev bench --instances market:2 --seeds 1..3 --model exact --max-weight 2%%",
            "  semidev bench --suite real --data french"
        })
public final class BenchCommand extends BaseCommand {
    private static final Pattern SEEDS = Pattern.compile("(-?\\d{1,18})(?:\\.\\.(-?\\d{1,18}))?");
    private static final int MOST_SEEDS = 1000;

    /** The default solver, its strongest peer, and the engine behind that peer. */
    private static final List<String> SEARCH_SOLVERS = List.of("auto", "highs", "scip", "ojalgo");

    private static final List<String> WORKLOAD_SOLVERS = List.of("auto", "sift", "glop");

    /** Those, and the paper's algorithm as we tuned it. */
    private static final List<String> FIRST_SOLVERS = List.of("auto", "ppdssn", "sift", "glop");

    @Option(
            names = "--suite",
            paramLabel = "NAME",
            description = "quick (the default), first, paper, market, real, full or workloads.")
    private @Nullable Suite suite;

    @Option(
            names = "--solvers",
            split = ",",
            paramLabel = "NAME",
            description =
                    "Default: all of them, but a few in the first and workloads suites. NAME+vector has those kernels.")
    private List<String> solvers = new ArrayList<>();

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The files of the real, full and workloads suites, which --instances can also name.")
    private @Nullable Path data;

    @Option(
            names = "--rounds",
            paramLabel = "N",
            description = "New JVMs for each row. Default: 3, but 1 for slow also-rans and in the quick suite.")
    private @Nullable Integer rounds;

    @Option(
            names = "--share-jvms",
            description =
                    "One JVM for each solver in a round, not for each row: quicker, but without the rows' memory.")
    private boolean shareJvms;

    @Option(names = "--seeds", split = ",", paramLabel = "SEEDS", description = "Several seeds, such as 1..3 or 4,9.")
    private List<String> seeds = new ArrayList<>();

    @Mixin
    private MeasureOptions measure = new MeasureOptions();

    @Override
    public Integer call() {
        if (suite != null && !measure.sources.isEmpty()) {
            throw BenchCode.SUITE_AND_INSTANCES.refuse();
        }
        boolean quick = measure.sources.isEmpty() && (suite == null || suite == Suite.QUICK || suite == Suite.FIRST);
        List<Long> allSeeds = seeds();
        RunSettings settings = measure.settings(spec(), Duration.ofSeconds(quick ? 10 : 60), allSeeds.get(0));
        Rounds plan = rounds != null ? Rounds.exactly(rounds) : quick ? Rounds.exactly(1) : Rounds.DEFAULT;
        Harness harness = new Harness(
                settings, measure.effort(), plan.withSharedJvms(shareJvms || (quick && rounds == null)), this::tell);
        Path folder = measure.folder();
        List<Instance> instances = instances(settings.seed());
        List<String> chosen = !solvers.isEmpty() ? solvers : defaultSolvers(instances);
        chosen.forEach(Harness::requireKnown);
        BenchReport.requireRoom(folder);
        try (OutputFolder claimed = OutputFolder.claim(folder)) {
            Results results = harness.run(
                    Suites.seeded(instances, allSeeds), chosen, claimed.path().resolve(ResultsFile.NAME));
            BenchReport report = new BenchReport(List.of(results));
            print(report.toTerminal());
            report.writeAll(folder);
        }
        tell("results.json and the reports are in " + folder + "; open " + folder.resolve("report.html"));
        if (suite == Suite.FIRST) {
            tell(
                    "that was a first look; `./semidev bench --suite quick` has every solver, and `--suite full --data FOLDER` every instance too");
        }
        return Commands.DONE;
    }

    private List<Instance> instances(long seed) {
        if (suite == Suite.WORKLOADS && measure.namesWorkloads()) {
            throw BenchCode.SUITE_HAS_WORKLOADS.refuse();
        }
        List<Instance> plain = measure.sources.isEmpty()
                ? Suites.of(Objects.requireNonNullElse(suite, Suite.QUICK), data, this::tell)
                : Suites.ofSources(measure.sources, data);
        return measure.tasks(plain, spec(), seed);
    }

    private List<String> defaultSolvers(List<Instance> tasks) {
        if (tasks.stream().allMatch(Instance::isDiscrete)) {
            return SEARCH_SOLVERS;
        }
        return suite == Suite.WORKLOADS
                ? WORKLOAD_SOLVERS
                : suite == Suite.FIRST
                        ? FIRST_SOLVERS
                        : Solvers.names().stream()
                                .filter(name -> !name.equals("scip"))
                                .toList();
    }

    private List<Long> seeds() {
        if (!seeds.isEmpty() && measure.seed != null) {
            throw BenchCode.SEED_AND_SEEDS.refuse();
        }
        return seeds.isEmpty()
                ? List.of(1L)
                : seeds.stream()
                        .flatMapToLong(BenchCommand::range)
                        .distinct()
                        .boxed()
                        .toList();
    }

    private static LongStream range(String text) {
        Matcher match = SEEDS.matcher(text);
        if (match.matches()) {
            long first = Long.parseLong(match.group(1));
            long last = match.group(2) == null ? first : Long.parseLong(match.group(2));
            if (first <= last && last - first < MOST_SEEDS) {
                return LongStream.rangeClosed(first, last);
            }
        }
        throw BenchCode.BAD_SEEDS.refuse(MOST_SEEDS, text);
    }
}
