package io.semidev.cli;

import io.semidev.cli.options.CommandCode;
import io.semidev.cli.progress.StatusLine;
import io.semidev.commands.BaseCommand;
import io.semidev.commands.Commands;
import io.semidev.commands.instances.PaperSetting;
import io.semidev.core.Model;
import io.semidev.data.FrenchLibrary;
import io.semidev.data.Reading;
import io.semidev.data.ReturnFiles;
import io.semidev.data.ReturnTable;
import io.semidev.pages.ReproductionReport;
import io.semidev.portfolio.Backtest;
import io.semidev.portfolio.BacktestResult;
import io.semidev.portfolio.Optimizer;
import io.semidev.portfolio.RadiusRule;
import io.semidev.portfolio.Strategy;
import io.semidev.reports.render.ReportFolder;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code semidev reproduce}. */
@Command(
        name = "reproduce",
        description = "Make the paper's Tables 1 and 2 and Figure 1 from a folder of its six data sets.",
        footer = "  semidev reproduce french --out paper")
final class ReproduceCommand extends BaseCommand {
    private static final int PAPER_TEST_PERIODS = 90;

    @Parameters(paramLabel = "DIR", description = "The folder that `semidev fetch` filled.")
    private Path data = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", description = "Write the tables and figures here.")
    private @Nullable Path out;

    @Option(names = "--no-published", description = "Leave out the figures that the paper published.")
    private boolean unpublished;

    private final Map<String, ReturnTable> tables = new LinkedHashMap<>();

    @Override
    public Integer call() {
        List<String> missing = FrenchLibrary.shortNames().stream()
                .filter(name -> FrenchLibrary.find(name, data).isEmpty())
                .toList();
        if (!missing.isEmpty()) {
            throw CommandCode.DATA_SETS_MISSING.refuse(data, missing);
        }
        Map<String, BacktestResult> results = new LinkedHashMap<>();
        FrenchLibrary.shortNames().forEach(name -> results.put(name, backtest(name)));
        ReproductionReport report = new ReproductionReport(tables, results, !unpublished);
        print(report.toTerminal());
        Path folder = out;
        if (folder != null) {
            ReportFolder.write(folder, spec().name(), report.files());
            tell("the tables and figures are in " + folder);
        }
        return Commands.DONE;
    }

    private BacktestResult backtest(String name) {
        Reading reading = ReturnFiles.read(FrenchLibrary.find(name, data).orElseThrow(), PaperSetting.dates());
        tell(reading.summary());
        tables.put(name, reading.table());
        Backtest backtest = Backtest.of(Optimizer.defaults().withModel(Model.PAPER))
                .withStrategies(List.of(Strategy.RWPI, Strategy.CV, Strategy.EQUAL, Strategy.SAA))
                .withTestPeriods(PAPER_TEST_PERIODS)
                .withRwpi(RadiusRule.rwpi().withPaperDraws())
                .withCrossValidation(RadiusRule.crossValidation().withPaperGrid());
        BacktestResult result = StatusLine.run(backtest, reading.table(), name);
        Stream.concat(reading.diagnostics().stream(), result.diagnostics().stream())
                .forEach(warning -> warn(warning.at(name)));
        return result;
    }
}
