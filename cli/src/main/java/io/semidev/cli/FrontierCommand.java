package io.semidev.cli;

import io.semidev.cli.options.CommandCode;
import io.semidev.cli.options.SourceOptions;
import io.semidev.cli.progress.SearchWatch;
import io.semidev.pages.FrontierReport;
import io.semidev.portfolio.Objective;
import io.semidev.portfolio.Optimizer;
import io.semidev.portfolio.Portfolio;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code semidev frontier}. */
@Command(
        name = "frontier",
        description = "Trace worst-case risk against target return.",
        footer = "  semidev frontier market:360x30 --model exact --points 10 --out report")
final class FrontierCommand extends StudyCommand {
    @Option(names = "--points", paramLabel = "N", description = "Both ends included. Default: 25.")
    private int points = 25;

    @Override
    public Integer call() {
        requireFolder(out);
        source.protect(out);
        if (model.statesFloor()) {
            throw CommandCode.FRONTIER_WITH_FLOOR.refuse();
        }
        SearchWatch watch = new SearchWatch();

        Optimizer draft = solver.applyTo(optimizer(), watch);
        SourceOptions.Data data = source.load(this::note, this::warn);
        Optimizer optimizer = completed(draft, data);
        Optimizer plain = optimizer.withRadius(0).withObjective(Objective.minRisk());
        List<List<Portfolio>> frontiers = watch.during(() -> List.of(
                optimizer.frontier(data.sample(), data.assetNames(), points),
                out == null || Thread.currentThread().isInterrupted()
                        ? List.<Portfolio>of()
                        : plain.frontier(data.sample(), data.assetNames(), points)));
        List<Portfolio> robust = frontiers.get(0);
        List<Portfolio> saa = frontiers.get(1);
        warnOfFirstAndCount(robust, "point ");
        warnOfFirstAndCount(saa, "SAA point ");
        FrontierReport report =
                new FrontierReport(source.name(), robust, saa, model.calendar(data.calendar()), remarks());
        publish(report, "frontier.html");
        return Stream.concat(robust.stream(), saa.stream())
                .mapToInt(point -> exitCode(point.solution().status()))
                .max()
                .orElseThrow();
    }

    /** Neighbouring points tend to have the same warning, and the table shows the rest. */
    private void warnOfFirstAndCount(List<Portfolio> frontier, String noun) {
        List<Portfolio> warned = frontier.stream()
                .filter(point -> !point.diagnostics().isEmpty())
                .toList();
        if (!warned.isEmpty()) {
            String where = noun + (frontier.indexOf(warned.get(0)) + 1) + ", the first of " + warned.size()
                    + " with a warning";
            warned.get(0).diagnostics().forEach(warning -> warn(warning.at(where)));
        }
    }
}
