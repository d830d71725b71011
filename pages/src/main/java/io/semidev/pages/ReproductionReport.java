package io.semidev.pages;

import io.semidev.core.diagnostic.Spelling;
import io.semidev.portfolio.BacktestResult;
import io.semidev.reports.render.HtmlPage;
import io.semidev.reports.render.Numbers;
import io.semidev.reports.render.Resources;
import io.semidev.reports.render.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The paper's out-of-sample table and wealth figure, made again, with the published numbers in brackets. */
public final class ReproductionReport {
    private static final String LEGEND =
            "Brackets hold the figures that Zhou and Liu published. " + BacktestTables.LEGEND;

    private final List<BacktestView> backtests;

    /** The results are keyed by the paper's name for each data set, in its order. */
    public ReproductionReport(Map<String, BacktestResult> results) {
        Remarks none = new Remarks(List.of(), Spelling.JAVA);
        backtests = results.entrySet().stream()
                .map(result -> new BacktestView(result.getKey(), result.getValue(), none))
                .toList();
    }

    public String toTerminal() {
        return table().toTerminal() + "\n" + LEGEND + "\n";
    }

    /** The files of the report, by name. */
    public Map<String, String> files() {
        HtmlPage page = new HtmlPage("Out-of-sample results on the paper's data sets");
        page.table(table());
        page.paragraph(LEGEND);
        for (BacktestView backtest : backtests) {

            page.section("Cumulative wealth: " + backtest.source, backtest.scope() + ".");
            page.chart(new BacktestPage(backtest).wealthChart());
        }
        return Map.of(
                "table2.md",
                table().toMarkdown() + "\n" + LEGEND + "\n",
                "table2.tex",
                table().toLatex(),
                "figure1.html",
                page.toHtml());
    }

    private Table table() {
        Map<List<String>, List<String>> published =
                Resources.byFirstTwoCells(ReproductionReport.class, "published-backtests.csv");
        Table table = new Table().text("data", "strategy");
        BacktestTables.PAPER_CRITERIA.forEach(criterion -> table.numbers(criterion.getKey()));
        Track.BASELINES.forEach(baseline -> table.numbers("p vs " + baseline.label()));
        for (BacktestView backtest : backtests) {
            for (Track track : backtest.strategies) {
                List<String> cells = new ArrayList<>(List.of(backtest.source, track.name()));
                List<String> theirs = published.get(List.of(backtest.source, track.name()));
                List<String> ours = BacktestTables.PAPER_CRITERIA.stream()
                        .map(criterion -> Numbers.fixed(criterion.getValue().applyAsDouble(track.record()), 4))
                        .toList();
                for (int criterion = 0; criterion < ours.size(); criterion++) {
                    cells.add(ours.get(criterion) + (theirs == null ? "" : " (" + theirs.get(criterion) + ")"));
                }
                Track.BASELINES.forEach(baseline -> cells.add(Numbers.fixed(track.pValue(baseline), 3)));
                table.add(cells);
            }
        }
        return table;
    }
}
