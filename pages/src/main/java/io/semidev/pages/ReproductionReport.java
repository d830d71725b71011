package io.semidev.pages;

import io.semidev.core.diagnostic.Spelling;
import io.semidev.data.ReturnTable;
import io.semidev.portfolio.BacktestResult;
import io.semidev.portfolio.TrackRecord;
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
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The paper's out-of-sample table and wealth figure, made again, with the published numbers in brackets. */
public final class ReproductionReport {
    /** From July 1963 to May 2023. */
    private static final int PAPER_MONTHS = 719;

    private static final Set<String> HIGHER_IS_BETTER = Set.of("mean %", "Sharpe");

    private static final Map<List<String>, List<String>> PUBLISHED =
            Resources.byFirstTwoCells(ReproductionReport.class, "published-backtests.csv");

    private final List<BacktestReport> backtests;
    private final Map<String, ReturnTable> data;
    private final boolean published;

    /** Both maps are keyed by the paper's name for each data set, in its order. */
    public ReproductionReport(Map<String, ReturnTable> data, Map<String, BacktestResult> results, boolean published) {
        Remarks none = new Remarks(List.of(), Spelling.JAVA);
        backtests = results.entrySet().stream()
                .map(result -> new BacktestReport(result.getKey(), result.getValue(), none))
                .toList();
        this.data = data;
        this.published = published;
    }

    public String toTerminal() {
        return table().toTerminal() + "\n" + legend() + "\n";
    }

    /** The files of the report, by name. */
    public Map<String, String> files() {
        Table table = table();
        String notes = brackets()
                + "Figures are per period, and the variance is in percent squared. Our best value on each data set is in bold.";
        Map<String, String> files =
                new LinkedHashMap<>(new Section("table2", "Out-of-sample results", notes, asInThePaper(), 2).files());
        files.putAll(new Section(
                        "table1",
                        "The data sets",
                        "Monthly returns from Kenneth R. French's data library.",
                        dataSets(),
                        1)
                .files());
        HtmlPage page = new HtmlPage("Out-of-sample results on the paper's data sets");
        page.table(table);
        page.paragraph(legend());
        for (BacktestReport backtest : backtests) {
            Chart wealth = new BacktestPage(backtest).wealthChart();
            page.section("Cumulative wealth: " + backtest.source, backtest.scope() + ".");
            page.chart(wealth);
            files.putAll(new Figure(wealth).files("figure1-" + backtest.source));
        }
        files.putAll(Map.of(
                "table2.md",
                table.toMarkdown() + "\n" + legend() + "\n",
                "table2.tex",
                table.toLatex(),
                "figure1.html",
                page.toHtml()));
        return files;
    }

    private boolean isComparable(String name) {
        return published && Objects.requireNonNull(data.get(name)).periods() == PAPER_MONTHS;
    }

    private String legend() {
        return brackets() + BacktestTables.LEGEND;
    }

    private String brackets() {
        List<String> others =
                data.keySet().stream().filter(name -> !isComparable(name)).toList();
        return (others.size() == data.size() ? "" : "Brackets hold the figures that Zhou and Liu published. ")
                + (!published || others.isEmpty()
                        ? ""
                        : "The published figures are left out where the data does not cover July 1963 to May 2023: "
                                + String.join(", ", others) + ". ");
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

    private static Table criteria() {
        return new Table()
                .text("data", "strategy")
                .numbers(BacktestTables.PAPER_CRITERIA.stream()
                        .map(Map.Entry::getKey)
                        .toArray(String[]::new));
    }

    private static List<String> ours(BacktestReport backtest, Track track) {
        return Stream.concat(
                        Stream.of(backtest.source, track.name()),
                        BacktestTables.PAPER_CRITERIA.stream()
                                .map(criterion ->
                                        Numbers.fixed(criterion.getValue().applyAsDouble(track.record()), 4)))
                .toList();
    }

    /** The published figures in brackets, under the same columns; empty where there are none. */
    private List<String> theirs(BacktestReport backtest, Track track) {
        List<String> figures =
                isComparable(backtest.source) ? PUBLISHED.get(List.of(backtest.source, track.name())) : null;
        return figures == null
                ? List.of()
                : Stream.concat(Stream.of("", ""), figures.stream().map(figure -> "(" + figure + ")"))
                        .toList();
    }

    private Table table() {
        Table table = criteria();
        Track.BASELINES.forEach(baseline -> table.numbers("p vs " + baseline.label()));
        for (BacktestReport backtest : backtests) {
            for (Track track : backtest.strategies) {
                List<String> cells = new ArrayList<>(ours(backtest, track));
                List<String> theirs = theirs(backtest, track);
                for (int column = 2; column < theirs.size(); column++) {
                    cells.set(column, cells.get(column) + " " + theirs.get(column));
                }
                Track.BASELINES.forEach(baseline -> cells.add(Numbers.fixed(track.pValue(baseline), 3)));
                table.add(cells);
            }
        }
        return table;
    }

    /** It fits a page, since it has no p-values, and the published figures have lines of their own. */
    private Table asInThePaper() {
        Table table = criteria();
        List<Optional<TrackRecord>> records = new ArrayList<>();
        for (BacktestReport backtest : backtests) {
            for (Track track : backtest.strategies) {
                table.add(ours(backtest, track));
                records.add(Optional.of(track.record()));
                if (!theirs(backtest, track).isEmpty()) {
                    table.add(theirs(backtest, track));
                    records.add(Optional.empty());
                }
            }
        }
        BacktestTables.PAPER_CRITERIA.forEach(criterion -> table.markLowest(
                criterion.getKey(),
                records.stream()
                        .map(record -> (HIGHER_IS_BETTER.contains(criterion.getKey()) ? -1 : 1)
                                * record.map(criterion.getValue()::applyAsDouble)
                                        .orElse(Double.NaN))
                        .toList()));
        return table;
    }
}
