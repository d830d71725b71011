package io.semidev.cli;

import io.semidev.cli.options.SolverOptions;
import io.semidev.cli.options.SourceOptions;
import io.semidev.commands.Commands;
import io.semidev.core.Settings;
import io.semidev.core.diagnostic.Phrases;
import io.semidev.portfolio.Optimizer;
import io.semidev.reference.Mps;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code semidev export}. */
@Command(
        name = "export",
        description = "Write the problem as a linear or mixed-integer program in MPS format.",
        footer = "  semidev export market:360x30 -o market.mps")
final class ExportCommand extends ProblemCommand {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The MPS file.")
    private Path output = Path.of("");

    @Override
    public Integer call() throws IOException {
        Optimizer optimizer = optimizer();
        if (!optimizer.mandate().discreteLimits().isEmpty()) {
            // Finding the floor of an objective takes a search, which may never end.
            optimizer = optimizer.withSettings(Settings.defaults().withTimeLimit(SolverOptions.DEFAULT_TIME_LIMIT));
        }
        source.protect(output);
        SourceOptions.Data data = source.load(this::note, this::warn);
        Optimizer.NamedProblem named = fitted(optimizer, data).problem(data.sample(), data.assetNames());
        named.diagnostics().forEach(this::warn);
        write(output, out -> Mps.write(named.problem(), named.assetNames(), out));
        tell(wrote(output) + ": the " + named.problem().model().name().toLowerCase(Locale.ROOT)
                + " model at a radius of " + Phrases.percent(named.problem().radius()));
        return Commands.DONE;
    }
}
