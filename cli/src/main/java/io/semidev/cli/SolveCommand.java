package io.semidev.cli;

import io.semidev.cli.options.OrderOptions;
import io.semidev.cli.options.SolverOptions;
import io.semidev.cli.options.SourceOptions;
import io.semidev.cli.progress.SearchWatch;
import io.semidev.core.UnsolvedException;
import io.semidev.pages.Format;
import io.semidev.pages.Origin;
import io.semidev.pages.PortfolioJson;
import io.semidev.pages.PortfolioReport;
import io.semidev.pages.Report;
import io.semidev.portfolio.InfeasibleException;
import io.semidev.portfolio.Optimizer;
import io.semidev.portfolio.Portfolio;
import io.semidev.portfolio.orders.OrderList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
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
            "  semidev solve prices.csv --groups sectors.csv --limit 'each sector <= 20%%'",
            "  semidev solve prices.csv --holdings now.csv --max-turnover 30%% --objective max-ratio",
            "  semidev solve prices.csv --target-return 8%%/y --budget 50000 --out report",
            "  semidev solve prices.csv --holdings now.csv --buy-only --budget 60000 --lot 0.001 --cost 0.1%%",
            "  semidev solve prices.csv --max-short 30%% --expected-returns views.csv --objective max-ratio",
            "  semidev solve prices.csv --max-assets 10 --min-weight 2%%",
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

    @Mixin
    private OrderOptions ordering = new OrderOptions();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also write portfolio.html, weights.csv, and with a budget orders.csv.")
    private @Nullable Path out;

    @Override
    public Integer call() throws IOException {
        StudyCommand.requireFolder(out);
        source.protect(out);
        SearchWatch watch = new SearchWatch();

        Optimizer draft = ordering.applyTo(solver.applyTo(optimizer(), watch));
        source.protect(output);
        SourceOptions.Data data = source.load(this::note, this::warn);
        Optimizer optimizer = completed(draft, data);
        ordering.check(optimizer.mandate());
        Format chosen = format != null ? format : formatOfOutput();
        Portfolio portfolio;
        Optional<OrderList> orders;
        try {
            portfolio = watch.during(() -> optimizer.optimize(data.sample(), data.assetNames()));
            portfolio.diagnostics().forEach(this::warn);
            orders = ordering.of(portfolio);
        } catch (InfeasibleException | UnsolvedException e) {
            // A program that reads standard output gets a status too; an earlier output file is left alone.
            if (chosen == Format.JSON && output == null) {
                warnOfWhatLedTo(e);
                print(PortfolioJson.of(e, data.sample(), remarks()));
            }
            throw e;
        }
        orders.ifPresent(list -> list.diagnostics().forEach(this::warn));
        Origin origin = new Origin(source.name(), data.periodLabels(), model.calendar(data.calendar()), notes);
        Report report = new PortfolioReport(origin, portfolio, orders, remarks());
        String text = chosen.of(report);
        publish(report, out, "portfolio.html");
        write(output, writer -> writer.write(text));
        return exitCode(portfolio.solution().status());
    }

    @Override
    boolean buysShares() {
        return ordering.hasBudget();
    }

    private Format formatOfOutput() {
        String name = String.valueOf(output).toLowerCase(Locale.ROOT);
        return name.endsWith(".csv") ? Format.CSV : name.endsWith(".json") ? Format.JSON : Format.TABLE;
    }
}
