package io.semidev.cli;

import io.semidev.commands.BaseCommand;
import io.semidev.commands.Commands;
import io.semidev.commands.instances.PaperSetting;
import io.semidev.core.Diagnostic;
import io.semidev.core.Model;
import io.semidev.core.diagnostic.Located;
import io.semidev.data.FrenchLibrary;
import io.semidev.data.Reading;
import io.semidev.data.ReturnFiles;
import io.semidev.pages.internal.Remarks;
import io.semidev.pages.internal.backtest.BacktestView;
import io.semidev.pages.internal.backtest.ReproductionReport;
import io.semidev.portfolio.Backtest;
import io.semidev.portfolio.BacktestResult;
import io.semidev.portfolio.Optimizer;
import io.semidev.portfolio.RadiusRule;
import io.semidev.portfolio.Strategy;
import io.semidev.reports.render.ReportFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code semidev reproduce}. */
@Command(
        name = "reproduce",
        description = "Make the paper's Table 2 and Figure 1 from a folder of its six data sets.",
        footer = "  semidev reproduce french --out paper")
final class ReproduceCommand extends BaseCommand {
    private static final int PAPER_TEST_PERIODS = 90;

    @Parameters(paramLabel = "DIR", description = "The folder that `semidev fetch` filled.")
    private Path data = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", description = "Write table2.md, table2.tex and figure1.html here.")
    private @Nullable Path out;

    @Override
    public Integer call() {
        List<String> missing = FrenchLibrary.shortNames().stream()
                .filter(name -> FrenchLibrary.find(name, data).isEmpty())
                .toList();
        if (!missing.isEmpty()) {
            throw CommandCode.DATA_SETS_MISSING.refuse(data, missing);
        }
        ReproductionReport report = new ReproductionReport(
                FrenchLibrary.shortNames().stream().map(this::backtest).toList());
        print(report.toTerminal());
        Path folder = out;
        if (folder != null) {
            ReportFolder.write(folder, spec().name(), report.files());
            tell("the table and the figure are in " + folder);
        }
        return Commands.DONE;
    }

    private BacktestView backtest(String name) {
        Reading reading = ReturnFiles.read(FrenchLibrary.find(name, data).orElseThrow(), PaperSetting.dates());
        tell(reading.summary());
        Backtest backtest = Backtest.of(Optimizer.defaults().withModel(Model.PAPER))
                .withStrategies(List.of(Strategy.RWPI, Strategy.CV, Strategy.EQUAL, Strategy.SAA))
                .withTestPeriods(PAPER_TEST_PERIODS)
                .withRwpi(RadiusRule.rwpi().withPaperDraws())
                .withCrossValidation(RadiusRule.crossValidation().withPaperGrid());
        BacktestResult result = WindowProgress.run(backtest, reading.table(), name);
        List<Diagnostic> warnings = Stream.concat(reading.diagnostics().stream(), result.diagnostics().stream())
                .toList();
        warnings.forEach(warning -> warn(Located.at(name, warning)));
        return new BacktestView(name, result, new Remarks(warnings, spelling()));
    }
}
