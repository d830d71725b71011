package io.semidev.cli.options;

import io.semidev.bench.BenchProblem;
import io.semidev.commands.instances.Generated;
import io.semidev.core.Sample;
import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.diagnostic.FileNames;
import io.semidev.data.Inspection;
import io.semidev.data.ReadOptions;
import io.semidev.data.Reading;
import io.semidev.data.ReturnFiles;
import io.semidev.data.ReturnTable;
import io.semidev.data.accounts.Prices;
import io.semidev.portfolio.Optimizer;
import io.semidev.portfolio.calendar.PeriodCalendar;
import io.semidev.portfolio.mandate.Mandate;
import io.semidev.reports.render.AtomicFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Where the returns come from, and how a file is read. */
public final class SourceOptions {
    private static final String STANDARD_INPUT = "-";

    /** Returns ready for the solvers. */
    public record Data(Sample sample, List<String> assetNames, List<String> periodLabels, PeriodCalendar calendar) {}

    @Parameters(
            arity = "1..*",
            paramLabel = "SOURCE",
            description =
                    "A file of returns or prices, a folder or several files with one asset each, - for standard input, or an instance such as paper:3 or market:360x30.")
    private List<String> sources = new ArrayList<>();

    @Mixin
    private ReadFlags flags = new ReadFlags();

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Of generated instances and of all random draws. Default: 1.")
    public long seed = 1;

    @Mixin
    public AcceptOption accept = new AcceptOption();

    private List<Path> otherInputs = List.of();
    private Optional<String> benchmark = Optional.empty();
    private boolean hasPrices;
    private UnaryOperator<Mandate> fromReading = mandate -> mandate;

    /** Other files that no output may replace, and a column that is needed even if --assets leaves it out. */
    public void alsoReads(List<Path> files, Optional<String> benchmark) {
        this.otherInputs = files;
        this.benchmark = benchmark;
    }

    /** Tells the optimizer's mandate the prices and the dropped assets of the file that was read. */
    public Optimizer inform(Optimizer optimizer) {
        return optimizer.withMandate(fromReading.apply(optimizer.mandate()));
    }

    /** A short name for titles. */
    public String name() {
        if (isStandardInput() || generated().isPresent()) {
            return isStandardInput() ? "standard input" : sources.get(0);
        }
        String first = FileNames.of(Path.of(sources.get(0)));
        return sources.size() == 1 ? first : first + " and " + (sources.size() - 1) + " more";
    }

    /** The one source, which {@code bench} reads in a way of its own. */
    public String forBench() {
        if (sources.size() > 1 || flags.anyGiven()) {
            throw CommandCode.BENCH_READS_ITS_WAY.refuse();
        }
        return sources.get(0);
    }

    public Optional<Generated> generated() {
        return sources.size() == 1 ? Generated.parse(sources.get(0)) : Optional.empty();
    }

    private boolean isStandardInput() {
        return sources.equals(List.of(STANDARD_INPUT));
    }

    /** Refuses an output that would replace the input, or join it. */
    public void protect(@Nullable Path output) {
        if (output != null && !output.toString().equals("-")) {
            // Standard input may be redirected from the very file that is about to be written.
            List<Path> inputs = generated().isPresent()
                    ? List.of()
                    : isStandardInput() ? List.of(Path.of("/dev/stdin")) : ReturnFiles.files(paths());
            Stream.concat(otherInputs.stream(), inputs.stream())
                    .forEach(input -> AtomicFiles.requireDistinct(input, output));
            if (generated().isEmpty()) {
                sources.forEach(source -> AtomicFiles.requireOutside(Path.of(source), output));
            }
        }
    }

    /** The same where the source may be a name in the folder of a benchmark's data. */
    public void protect(Path output, BenchProblem bench) {
        if (bench.isGiven()) {
            Stream.concat(otherInputs.stream(), bench.file(forBench()).stream()).forEach(input -> {
                AtomicFiles.requireDistinct(input, output);
                AtomicFiles.requireOutside(input, output);
            });
        } else {
            protect(output);
        }
    }

    private List<Path> paths() {
        for (String source : sources) {
            if (source.equals(STANDARD_INPUT) || Generated.parse(source).isPresent()) {
                throw CommandCode.SOURCE_CANNOT_BE_JOINED.refuse(source);
            }
        }
        return sources.stream().map(Path::of).toList();
    }

    /** Returns with no gaps. A generated instance is held only once. */
    public Data load(Consumer<String> notes, Consumer<Diagnostic> warnings) {
        if (generated().isPresent()) {
            Generated instance = checked(generated().get(), 1, notes);
            return new Data(
                    instance.sample(seed), instance.assetNames(), instance.periodLabels(), PeriodCalendar.undated());
        }
        ReturnTable returns = table(false, notes, warnings);
        return new Data(
                Optimizer.sampleOf(returns), returns.assetNames(), returns.periodLabels(), PeriodCalendar.of(returns));
    }

    /** A backtest passes KEEP for {@code keepsGaps}: dropping an asset for a later gap would use the future. */
    public ReturnTable table(boolean keepsGaps, Consumer<String> notes, Consumer<Diagnostic> warnings) {
        if (generated().isPresent()) {
            Generated instance = checked(generated().get(), 2, notes);
            return ReturnTable.ofColumns(instance.assetNames(), instance.periodLabels(), instance.columns(seed));
        }
        ReadOptions options = AcceptOption.deferring(flags.options(keepsGaps, benchmark));
        Reading reading =
                isStandardInput() ? ReturnFiles.read(System.in, name(), options) : ReturnFiles.read(paths(), options);
        Prices prices = reading.lastPrices();
        hasPrices = !prices.isEmpty();
        List<String> dropped = reading.droppedAssets();
        fromReading = mandate ->
                mandate.withDroppedAssets(dropped).withPrices(mandate.prices().isEmpty() ? prices : mandate.prices());
        notes.accept(reading.summary());
        reading.diagnostics().forEach(warnings);
        return reading.table();
    }

    public Inspection inspect() {
        if (generated().isPresent()) {
            throw CommandCode.NOTHING_TO_INSPECT.refuse(sources.get(0));
        }
        ReadOptions options = flags.options(false, benchmark).withAccepted(accept.checked());
        return isStandardInput()
                ? ReturnFiles.inspect(System.in, name(), options)
                : ReturnFiles.inspect(paths(), options);
    }

    public boolean dropsPeriods() {
        return flags.gapRule() == ReadOptions.Missing.DROP_PERIODS;
    }

    public boolean canLookUpPrices() {
        return hasPrices
                && !isStandardInput()
                && ReturnFiles.files(paths()).stream().allMatch(Files::isRegularFile);
    }

    /** The prices of a source of prices at the end of one period, for which it is read again. */
    public Prices pricesAt(String period) {
        if (!canLookUpPrices()) {
            throw CommandCode.PRICES_IN_A_PIPE.refuse();
        }
        return ReturnFiles.read(
                        paths(),
                        AcceptOption.deferring(flags.options(true, benchmark))
                                .withInput(ReadOptions.Input.PRICES)
                                .withTo(period))
                .lastPrices();
    }

    private Generated checked(Generated instance, int copies, Consumer<String> notes) {
        String source = sources.get(0);
        if (flags.anyGiven()) {
            throw CommandCode.FILE_OPTIONS_UNUSED.refuse(source);
        }
        instance.checkFits(copies);
        notes.accept(source + ": " + instance.periods() + " periods of " + instance.assets()
                + " assets, generated with seed " + seed);
        return instance;
    }

    /** What also holds for the files of groups, holdings, prices and limits. */
    public ReadOptions forAnyFile() {
        return flags.forAnyFile().withAccepted(accept.checked());
    }
}
