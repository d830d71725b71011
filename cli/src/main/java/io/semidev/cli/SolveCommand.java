package io.semidev.cli;

import io.semidev.portfolio.Optimizer;
import io.semidev.portfolio.Portfolio;
import io.semidev.reports.internal.render.AtomicFiles;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code semidev solve}. */
@Command(
        name = "solve",
        description = "Find a certified robust portfolio.",
        footer = {
            "  semidev solve prices.csv",
            "  semidev solve returns.xlsx --radius cv --max-weight 20%% --format csv -o weights.csv",
            "  semidev solve market:2 --model exact --solver ppdssn"
        })
final class SolveCommand extends ProblemCommand {
    @Mixin
    private SolverOptions solver = new SolverOptions();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "table, csv or json. Default: table, or what the name of the output says.")
    private @Nullable Format format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the result here instead of printing it.")
    private @Nullable Path output;

    @Override
    public Integer call() {
        Optimizer optimizer = solver.applyTo(optimizer());
        source.protect(output);
        SourceOptions.Data data = source.load(this::tell, this::warn);
        Portfolio portfolio = model.withDefaultsOf(source.generated(), data.sample(), optimizer)
                .optimize(data.sample(), data.assetNames());
        portfolio.warnings().forEach(this::warn);
        String text =
                switch (format != null ? format : formatOfOutput()) {
                    case TABLE -> PortfolioText.table(portfolio);
                    case CSV -> PortfolioText.csv(portfolio);
                    case JSON -> PortfolioText.json(portfolio, warnings);
                };
        if (output == null) {
            print(text);
        } else {
            AtomicFiles.write(output, text);
        }
        return exitCode(portfolio.solution().status());
    }

    private Format formatOfOutput() {
        String name = String.valueOf(output).toLowerCase(Locale.ROOT);
        return name.endsWith(".csv") ? Format.CSV : name.endsWith(".json") ? Format.JSON : Format.TABLE;
    }
}
