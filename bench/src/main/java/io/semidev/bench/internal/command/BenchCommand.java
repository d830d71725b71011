package io.semidev.bench.internal.command;

import io.semidev.bench.internal.BenchCode;
import io.semidev.bench.internal.harness.Harness;
import io.semidev.bench.internal.harness.OutputFolder;
import io.semidev.bench.internal.harness.Rounds;
import io.semidev.bench.internal.instance.Instance;
import io.semidev.bench.internal.instance.ProblemFlags;
import io.semidev.bench.internal.instance.Suites;
import io.semidev.bench.internal.instance.Suites.Suite;
import io.semidev.bench.internal.run.Job;
import io.semidev.commands.BaseCommand;
import io.semidev.commands.Commands;
import io.semidev.commands.SolverName;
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
import java.util.stream.Collectors;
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
            "  semidev bench --instances market:1..2 --external 'mine=python3 mine.py' --solvers mine,auto",
            "  semidev bench --instances market:360x30 --solvers 'padmm[penalty=0.01|0.1|1]' --kkt-tol 1e-3,1e-5",
            "  semidev bench --suite real --data french"
        })
public final class BenchCommand extends BaseCommand {
    private static final Pattern SEEDS = Pattern.compile("(-?\\d{1,18})(?:\\.\\.(-?\\d{1,18}))?");
    private static final int MOST_SEEDS = 1000;

    private static final List<String> SEARCH_SOLVERS = List.of("auto", "highs", "scip", "ojalgo");

    private static final String SWEEP_SEEDS = "1..20";
    private static final Pattern EXTERNAL = Pattern.compile("(?s)([\\w.-]+)=(.*\\S.*)");

    @Option(
            names = "--suite",
            paramLabel = "NAME",
            description = "quick (the default), first, paper, market, real, full, workloads or sweep.")
    private @Nullable Suite suite;

    @Option(
            names = "--solvers",
            split = ",",
            paramLabel = "NAME",
            description =
                    "Default: all, but a few in some suites. NAME[KEY=1|2;OTHER=3] sets parameters, with a row for each value. NAME+vector has those kernels.")
    private List<String> solvers = new ArrayList<>();

    @Option(
            names = "--external",
            paramLabel = "NAME=COMMAND",
            description = "A solver in any language; may be repeated.")
    private List<String> externals = new ArrayList<>();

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

    @Mixin
    private ReportFlags showing = new ReportFlags();

    @Override
    public Integer call() {
        if (suite != null && !measure.sources.isEmpty()) {
            throw BenchCode.SUITE_AND_INSTANCES.refuse();
        }
        boolean quick = measure.sources.isEmpty()
                && (suite == null || suite == Suite.QUICK || suite == Suite.FIRST || suite == Suite.SWEEP);
        List<Long> allSeeds = seeds();
        RunSettings settings =
                measure.settings(spec(), quick ? Duration.ofSeconds(10) : Job.DEFAULT_TIME_LIMIT, allSeeds.get(0));
        Rounds plan = rounds != null ? Rounds.exactly(rounds) : quick ? Rounds.exactly(1) : Rounds.DEFAULT;
        Harness harness = new Harness(
                settings, measure.effort(), plan.withSharedJvms(shareJvms || (quick && rounds == null)), this::tell);
        Path folder = measure.folder();
        List<Instance> instances = instances(allSeeds, settings.seed());
        List<String> chosen = chosen(instances, harness);

        BenchReport.requireRoom(folder);
        try (OutputFolder claimed = OutputFolder.claim(folder)) {
            Results results = harness.run(
                    Suites.seeded(instances, allSeeds), chosen, claimed.path().resolve(ResultsFile.NAME));
            BenchReport report = showing.report(List.of(results));
            print(suite == Suite.FIRST ? report.toComparison() : report.toTerminal());
            report.writeAll(folder);
        }
        tell("results.json and the reports are in " + folder + "; open " + folder.resolve("report.html"));
        return Commands.DONE;
    }

    /** Each point of a grid is a solver, and an external one takes part even if --solvers leaves it out. */
    private List<String> chosen(List<Instance> tasks, Harness harness) {
        List<String> chosen = (solvers.isEmpty() ? defaultSolvers(tasks) : solvers)
                .stream()
                        .flatMap(typed -> SolverName.grid(typed).stream())
                        .collect(Collectors.toCollection(ArrayList::new));
        for (String external : externals) {
            Matcher parts = EXTERNAL.matcher(external);
            if (!parts.matches()) {
                throw BenchCode.BAD_EXTERNAL.refuse(external);
            }
            String name = parts.group(1);
            harness.addExternal(name, MeasureOptions.words(parts.group(2)));
            if (chosen.stream().noneMatch(typed -> typed.equals(name) || typed.startsWith(name + "["))) {
                chosen.add(name);
            }
        }
        chosen.forEach(harness::requireKnown);
        String base = showing.base;
        if (base != null && !chosen.contains(base)) {
            throw BenchCode.BASE_IS_NOT_RUN.refuse(base, chosen);
        }
        return chosen;
    }

    private List<Instance> instances(List<Long> allSeeds, long seed) {
        if (suite == Suite.SWEEP
                && (measure.namesWorkloads()
                        || !ProblemFlags.among(spec().commandLine().getParseResult())
                                .isEmpty())) {
            throw BenchCode.SWEEP_HAS_FLAGS.refuse();
        }
        if (suite == Suite.WORKLOADS && measure.namesWorkloads()) {
            throw BenchCode.SUITE_HAS_WORKLOADS.refuse();
        }
        List<Instance> plain = measure.sources.isEmpty()
                ? Suites.of(Objects.requireNonNullElse(suite, Suite.QUICK), allSeeds, data, this::tell)
                : Suites.ofSources(measure.sources, data);
        return measure.tasks(plain, spec(), seed);
    }

    private List<String> defaultSolvers(List<Instance> tasks) {
        if (tasks.stream().allMatch(Instance::isDiscrete)) {
            return SEARCH_SOLVERS;
        }
        if (suite != null && !suite.solvers.isEmpty()) {
            return suite.solvers;
        }
        return Solvers.names().stream().filter(name -> !name.equals("scip")).toList();
    }

    private List<Long> seeds() {
        if (measure.seed == null) {
            List<String> ranges = !seeds.isEmpty() ? seeds : List.of(suite == Suite.SWEEP ? SWEEP_SEEDS : "1");
            return ranges.stream()
                    .flatMapToLong(BenchCommand::range)
                    .distinct()
                    .boxed()
                    .toList();
        }
        if (!seeds.isEmpty()) {
            throw BenchCode.SEED_AND_SEEDS.refuse();
        }
        return List.of(measure.seed);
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
