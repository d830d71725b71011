package io.semidev.pages;

import io.semidev.core.diagnostic.Spelling;
import io.semidev.data.ReturnTable;
import io.semidev.portfolio.BacktestResult;
import io.semidev.reports.render.Chart;
import io.semidev.reports.render.Figure;
import io.semidev.reports.render.HtmlPage;
import io.semidev.reports.render.Numbers;
import io.semidev.reports.render.Resources;
import io.semidev.reports.render.Section;
import io.semidev.reports.render.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The paper's out-of-sample table and wealth figure, made again, with the published numbers in brackets. */
public final class ReproductionReport {
    /** From July 1963 to May 2023. */
    private static final int PAPER_MONTHS = 719;

    private static final Set<String> HIGHER_IS_BETTER = Set.of("mean %", "Sharpe");

    private final List<BacktestView> backtests;
    private final Map<String, ReturnTable> data;
    private final boolean published;

    /** Both maps are keyed by the paper's name for each data set, in its order. */
    public ReproductionReport(Map<String, ReturnTable> data, Map<String, BacktestResult> results, boolean published) {
        Remarks none = new Remarks(List.of(), Spelling.JAVA);
        backtests = results.entrySet().stream()
                .map(result -> new BacktestView(result.getKey(), result.getValue(), none))
                .toList();
        this.data = data;
        this.published = published;
    }

    public String toTerminal() {
        return table().toTerminal() + "\n" + legend() + "\n";
    }

    /** The files of the report, by name. */
    public Map<String, String> files() {
        Section results = new Section(
                "table2",
                "Out-of-sample results",
                legend() + " The best value on each data set is in bold.",
                table(),
                2);
        Map<String, String> files = new LinkedHashMap<>(results.files());
        files.putAll(new Section(
                        "table1",
                        "The data sets",
                        "Monthly returns from Kenneth R. French's data library.",
                        dataSets(),
                        1)
                .files());
        HtmlPage page = new HtmlPage("Out-of-sample results on the paper's data sets");
        page.table(results.table());
        page.paragraph(legend());
        for (BacktestView backtest : backtests) {
            Chart wealth = new BacktestPage(backtest).wealthChart();
            page.section("Cumulative wealth: " + backtest.source, backtest.scope() + ".");
            page.chart(wealth);
            files.putAll(new Figure(wealth).files("figure1-" + backtest.source));
        }
        files.putAll(Map.of(
                "table2.md",
                results.table().toMarkdown() + "\n" + legend() + "\n",
                "table2.tex",
                results.table().toLatex(),
                "figure1.html",
                page.toHtml()));
        return files;
    }

    private boolean isComparable(String name) {
        return published && Objects.requireNonNull(data.get(name)).periods() == PAPER_MONTHS;
    }

    private String legend() {
        List<String> others =
                data.keySet().stream().filter(name -> !isComparable(name)).toList();
        return (others.size() == data.size() ? "" : "Brackets hold the figures that Zhou and Liu published. ")
                + (!published || others.isEmpty()
                        ? ""
                        : "The published figures are left out where the data does not cover July 1963 to May 2023: "
                                + String.join(", ", others) + ". ")
                + BacktestTables.LEGEND;
    }

    private Table dataSets() {
        Table table = new Table().text("data").numbers("assets", "periods").text("from", "to");
        data.forEach((name, returns) -> table.add(
                name,
                String.valueOf(returns.assets()),
                String.valueOf(returns.periods()),
                returns.periodLabels().get(0),
                returns.periodLabels().get(returns.periods() - 1)));
        return table;
    }

    private Table table() {
        Map<List<String>, List<String>> figures =
                Resources.byFirstTwoCells(ReproductionReport.class, "published-backtests.csv");
        Table table = new Table().text("data", "strategy");
        BacktestTables.PAPER_CRITERIA.forEach(criterion -> table.numbers(criterion.getKey()));
        Track.BASELINES.forEach(baseline -> table.numbers("p vs " + baseline.label()));
        for (BacktestView backtest : backtests) {
            for (Track track : backtest.strategies) {
                List<String> cells = new ArrayList<>(List.of(backtest.source, track.name()));
                List<String> theirs =
                        isComparable(backtest.source) ? figures.get(List.of(backtest.source, track.name())) : null;
                for (int criterion = 0; criterion < BacktestTables.PAPER_CRITERIA.size(); criterion++) {
                    double ours = BacktestTables.PAPER_CRITERIA
                            .get(criterion)
                            .getValue()
                            .applyAsDouble(track.record());
                    cells.add(Numbers.fixed(ours, 4) + (theirs == null ? "" : " (" + theirs.get(criterion) + ")"));
                }
                Track.BASELINES.forEach(baseline -> cells.add(Numbers.fixed(track.pValue(baseline), 3)));
                table.add(cells);
            }
        }
        BacktestTables.PAPER_CRITERIA.forEach(criterion -> table.markLowest(
                criterion.getKey(),
                backtests.stream()
                        .flatMap(backtest -> backtest.strategies.stream())
                        .map(track -> (HIGHER_IS_BETTER.contains(criterion.getKey()) ? -1 : 1)
                                * criterion.getValue().applyAsDouble(track.record()))
                        .toList()));
        return table;
    }
}
