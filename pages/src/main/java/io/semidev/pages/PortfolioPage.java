package io.semidev.pages;

import io.semidev.core.diagnostic.Phrases;
import io.semidev.core.internal.Weights;
import io.semidev.portfolio.Portfolio;
import io.semidev.portfolio.WorstCaseDistribution;
import io.semidev.portfolio.internal.limits.MeasuredLimit;
import io.semidev.portfolio.mandate.Groups;
import io.semidev.portfolio.mandate.LimitStatus;
import io.semidev.reports.render.Chart;
import io.semidev.reports.render.HtmlPage;
import io.semidev.reports.render.Numbers;
import io.semidev.reports.render.Table;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** One portfolio as a page. */
final class PortfolioPage {
    /** Rows of one chart; the tables have them all. */
    private static final int MOST_ROWS = 30;

    /** A worst-case move is followed for this many times the range of the returns, and then leaves the chart. */
    private static final double MOVE_SHOWN = 0.5;

    private static final int RED = 0;
    private static final int BLUE = 1;
    private static final int GREEN = 2;
    private static final int ORANGE = 4;
    private static final int GREY = 8;
    private static final int NAVY = 10;

    private final PortfolioReport report;
    private final Portfolio portfolio;
    private final Map<String, Double> weights;
    private final Map<String, Double> holdings;
    private final HtmlPage page;

    PortfolioPage(PortfolioReport report) {
        this.report = report;
        portfolio = report.portfolio;
        weights = portfolio.weights();
        holdings = portfolio.holdings();
        page = new HtmlPage("Portfolio from " + report.origin.name());
    }

    String toHtml() {
        PortfolioFacts facts = new PortfolioFacts(report);
        page.facts(facts.forInvestor());
        report.remarks.sentences().forEach(page::warning);
        addWeights();
        report.orders.ifPresent(orders -> {
            page.section("Orders", "Whole shares, or lots, that keep the limits. Weights are shares of the budget.");
            Table trades = PortfolioReport.table(orders);
            if (!trades.isEmpty()) {
                page.table(trades);
            }
            page.facts(report.summary(orders));
        });
        addLimits();
        addGroups();
        addReturns();
        page.section("How it was found", "The model works per period.");
        report.origin.notes().forEach(note -> page.paragraph("Read " + note + "."));
        page.facts(facts.ofModel());
        return page.toHtml();
    }

    private void addWeights() {
        Map<String, Double> risks = new LinkedHashMap<>(portfolio.riskContributions());
        double risk = report.risk(portfolio.solution().risk());
        risks.replaceAll((asset, contribution) -> contribution / risk);
        List<String> assets = largestOfEither(weights, holdings);
        page.section(
                "Weights and risk",
                "An asset's share of the risk is its weight times the rise of the risk with that weight. The shares sum to 100%, and that of a hedge is negative."
                        + (assets.size() > MOST_ROWS
                                ? " The chart has the " + MOST_ROWS + " largest of " + assets.size() + " assets."
                                : ""));
        Chart chart = againstHoldings(assets, weights, holdings, "share (%)");
        chart.bars("share of risk", ORANGE, "risk", percents(drawn(assets, weights), risks));
        page.chart(chart);
        boolean held = portfolio.problem().constraints().hasHoldings();
        Table table = new Table().text("asset").numbers("held now", "weight", "change", "share of risk");
        for (String asset : inOrderOf(weights, assets)) {
            double before = held ? holdings.getOrDefault(asset, 0.0) : Double.NaN;
            double after = weights.getOrDefault(asset, 0.0);
            table.add(asset, share(before), share(after), share(after - before), share(risks.getOrDefault(asset, 0.0)));
        }
        double other =
                1 - holdings.values().stream().mapToDouble(Double::doubleValue).sum();
        if (held && !share(other).equals(share(0))) {
            table.add(
                    portfolio.problem().constraints().hasCash()
                            ? "(what cannot be held)"
                            : "(cash, and what cannot be held)",
                    share(other),
                    share(0),
                    share(-other),
                    share(0));
        }
        page.table(table.withoutEmptyColumns());
    }

    /** Rounded first, so that no change shows as a negative zero. */
    private static String share(double fraction) {
        return Numbers.percent(Math.rint(1e4 * fraction) / 1e4 + 0.0, 2);
    }

    private static List<String> largestOfEither(Map<String, Double> after, Map<String, Double> before) {
        return Stream.concat(after.keySet().stream(), before.keySet().stream())
                .distinct()
                .sorted(Comparator.comparingDouble(name ->
                        -Math.max(Math.abs(after.getOrDefault(name, 0.0)), Math.abs(before.getOrDefault(name, 0.0)))))
                .toList();
    }

    private static List<String> inOrderOf(Map<String, Double> after, List<String> names) {
        return names.stream()
                .sorted(Comparator.comparingDouble(name -> -after.getOrDefault(name, 0.0)))
                .toList();
    }

    /** A large holding that is sold keeps its row, at the end. */
    private static List<String> drawn(List<String> largest, Map<String, Double> after) {
        return inOrderOf(after, largest.stream().limit(MOST_ROWS).toList());
    }

    private static Chart againstHoldings(
            List<String> largest, Map<String, Double> after, Map<String, Double> before, String title) {
        List<String> names = drawn(largest, after);
        Chart chart = Chart.ofRows(names, title);
        if (!before.isEmpty()) {
            chart.bars("held now", GREY, "before", percents(names, before));
        }
        chart.bars("weight", BLUE, "after", percents(names, after));
        return chart;
    }

    private static List<Double> percents(List<String> names, Map<String, Double> values) {
        return names.stream().map(name -> 100 * values.getOrDefault(name, 0.0)).toList();
    }

    private void addLimits() {
        List<MeasuredLimit> limits = report.limits;
        if (limits.isEmpty()) {
            return;
        }
        page.section(
                "Limits",
                "What a binding limit costs is the risk per period that loosening it by one percentage point would save, if no other limit began to bind.");
        List<MeasuredLimit> drawn = limits.stream()
                .filter(limit -> limit.kind().isExposure() && limit.status().isShare())
                .sorted(Comparator.comparing(
                        MeasuredLimit::status,
                        Comparator.comparing(LimitStatus::binding)
                                .thenComparing(LimitStatus::price)
                                .reversed()))
                .limit(MOST_ROWS)
                .toList();
        if (!drawn.isEmpty()) {
            Function<ToDoubleFunction<LimitStatus>, List<Double>> series = value -> drawn.stream()
                    .map(limit -> 100 * value.applyAsDouble(limit.status()))
                    .toList();
            Chart chart = Chart.ofRows(
                    drawn.stream()
                            .map(limit -> report.remarks.word(limit.name()))
                            .toList(),
                    "exposure (%)");
            chart.bars("binding", ORANGE, "value", series.apply(limit -> limit.binding() ? limit.value() : Double.NaN));
            chart.bars(
                    "not binding", BLUE, "value", series.apply(limit -> limit.binding() ? Double.NaN : limit.value()));
            chart.ticks("at least", GREEN, series.apply(LimitStatus::least));
            chart.ticks("at most", NAVY, series.apply(LimitStatus::most));
            page.chart(chart);
        }
        page.table(report.limits(true).withoutEmptyColumns());
    }

    private void addGroups() {
        Groups groups = portfolio.mandate().groups();
        Map<String, Map<String, Double>> before = groups.exposures(holdings);
        groups.exposures(weights).forEach((column, after) -> {
            Map<String, Double> held = before.getOrDefault(column, Map.of());
            List<String> names = largestOfEither(after, held);
            if (!names.isEmpty()) {
                page.section(
                        "Exposure by " + column,
                        names.size() > MOST_ROWS
                                ? "The " + MOST_ROWS + " largest of " + names.size() + " groups."
                                : "The weight of each group.");
                page.chart(againstHoldings(names, after, held, "weight (%)"));
            }
        });
    }

    private void addReturns() {
        double[] returns = portfolio.returns();
        Chart chart = Chart.overLabels(report.origin.periods(), "period", "return" + report.overBenchmark() + " (%)");
        chart.bars(
                "portfolio",
                BLUE,
                "return",
                Arrays.stream(returns).mapToObj(earned -> 100 * earned).toList());
        page.section(
                "Returns and the worst case",
                "What these weights would have earned" + report.overBenchmark()
                        + " in each period. They were chosen on the same periods, so only a backtest says how they do later.");
        page.paragraph(
                portfolio.problem().shift(portfolio.solution().weights()) == 0
                        ? "At a radius of 0, or in cash, the worst case is the sample itself."
                        : addMove(chart, returns));
        page.chart(chart);
    }

    /** Draws the worst-case move, and describes it. */
    private String addMove(Chart chart, double[] returns) {
        WorstCaseDistribution worst = portfolio.worstCaseDistribution();
        Optional<String> asset =
                worst.asset().stream().mapToObj(portfolio.assetNames()::get).findFirst();
        double from = returns[worst.period()];
        double to =
                from + worst.shift() * asset.map(weights::get).map(Math::abs).orElse(portfolio.grossExposure());
        double move = worst.asset().isPresent() ? worst.shift(worst.asset().getAsInt()) : worst.shift();
        String opposite =
                asset.isEmpty() && Weights.shortTotal(portfolio.solution().weights()) > 0
                        ? ", and the opposite for those held short"
                        : "";
        DoubleSummaryStatistics range = Arrays.stream(returns).summaryStatistics();
        double reach = MOVE_SHOWN * (range.getMax() - range.getMin());
        double shown = Math.max(from - reach, Math.min(from + reach, to));
        chart.arrow("worst-case move", RED, worst.period(), 100 * from, 100 * shown);
        String period = report.origin.periods().get(worst.period());
        String mover =
                asset.orElse(portfolio.problem().constraints().hasCash() ? "every asset but cash" : "every asset");
        return "The worst case within the radius raises the lower semi-deviation to "
                + Phrases.percent(worst.risk()) + ". "
                + (worst.isAttained()
                        ? "It spends the whole radius on one period: it moves the return of " + mover + " in " + period
                                + " by "
                                + Numbers.significant(100 * move, 4) + " percentage points" + opposite
                                + ", which takes the portfolio's from " + Numbers.percent(from, 2)
                                + " to " + Numbers.percent(to, 2) + "."
                                + (to < -1 ? " The model does not stop a return at a total loss." : "")
                        : "It is approached by an ever rarer and ever " + (move < 0 ? "deeper fall" : "steeper rise")
                                + " of " + mover + " in period " + period + opposite + ".")
                + (shown == to ? "" : " The arrow is cut short.");
    }
}
