package io.semidev.pages;

import static io.semidev.core.diagnostic.Phrases.percent;

import io.semidev.core.Diagnostic;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.core.diagnostic.GeneralCode;
import io.semidev.core.diagnostic.Phrases;
import io.semidev.core.diagnostic.Printable;
import io.semidev.core.internal.Weights;
import io.semidev.portfolio.Portfolio;
import io.semidev.portfolio.internal.limits.MeasuredLimit;
import io.semidev.portfolio.mandate.LimitStatus;
import io.semidev.portfolio.orders.Order;
import io.semidev.portfolio.orders.OrderList;
import io.semidev.reports.render.Numbers;
import io.semidev.reports.render.Table;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;

/** A portfolio and its orders in every format. */
public final class PortfolioReport implements Report {
    /** Enough to check an objective against the default tolerance. */
    private static final int OBJECTIVE_DIGITS = 11;

    private static final int LABEL_WIDTH = 11;

    final Origin origin;
    final Portfolio portfolio;
    final Optional<OrderList> orders;
    final Remarks remarks;
    private final Map<String, Diagnostic> names = new HashMap<>();

    public PortfolioReport(Origin origin, Portfolio portfolio, Optional<OrderList> orders, Remarks remarks) {
        this.origin = origin;
        this.portfolio = portfolio;
        this.orders = orders;
        this.remarks = remarks;
        portfolio.measuredLimits().forEach(limit -> names.put(limit.status().rule(), limit.name()));
    }

    /** The JSON that stands in for a portfolio where there is none: an infeasible or an unsolved problem. */
    public static String jsonOf(RuntimeException failure, Sample sample, Remarks remarks) {
        return PortfolioJson.of(failure, sample, remarks);
    }

    @Override
    public String toJson() {
        return PortfolioJson.of(this);
    }

    /** The orders if there are any, and the weights otherwise. */
    @Override
    public String toCsv() {
        return orders.map(PortfolioReport::ordersCsv)
                .orElseGet(() -> weights(Numbers::exact).toCsv());
    }

    @Override
    public Map<String, String> files() {
        Map<String, String> files = new LinkedHashMap<>();
        files.put("portfolio.html", new PortfolioPage(this).toHtml());
        files.put("weights.csv", weights(Numbers::exact).toCsv());
        orders.ifPresent(list -> files.put("orders.csv", ordersCsv(list)));
        return files;
    }

    @Override
    public String toTerminal() {
        Table limits = limits(false);
        return weights(weight -> Numbers.percent(weight, 4)).toTerminal() + "\n"
                + (limits.isEmpty() ? "" : limits.toTerminal() + "\n") + lines(summary())
                + orders.map(list -> "\n" + table(list).toTerminal() + "\n" + lines(summary(list)))
                        .orElse("");
    }

    private Table weights(DoubleFunction<String> format) {
        Table table = new Table().text("asset").numbers("weight");
        portfolio.weights().forEach((asset, weight) -> table.add(asset, format.apply(weight)));
        return table;
    }

    private static String lines(Map<String, String> facts) {
        int width = 1 + facts.keySet().stream().mapToInt(String::length).reduce(LABEL_WIDTH, Math::max);
        StringBuilder lines = new StringBuilder();
        facts.forEach((label, text) -> lines.append(label)
                .append(" ".repeat(width - label.length()))
                .append(Printable.of(text))
                .append('\n'));
        return lines.toString();
    }

    /** Short sentences, by their labels. */
    Map<String, String> summary() {
        Solution solution = portfolio.solution();
        Problem problem = portfolio.problem();
        OptionalDouble floor = problem.returnFloor();
        boolean forecast = problem.sample().internal().hasForecasts();
        boolean penalised = problem.constraints().tradePenalty() > 0;
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(
                "status",
                solution.status().label() + ", with a certified gap of " + Numbers.scientific(solution.gap()));
        facts.put(
                "objective",
                percent(solution.objective()) + " (" + Numbers.significant(solution.objective(), OBJECTIVE_DIGITS)
                        + "), the " + Remarks.label(problem.model()) + " model's robust lower semi-deviation per period"
                        + (penalised ? " plus the trade penalty" : ""));
        if (problem.isDiscrete() && solution.status() != Status.OPTIMAL) {
            facts.put("lower bound", percent(solution.lowerBound()) + ", below which no portfolio's objective lies");
        }
        if (penalised) {
            facts.put("risk", percent(solution.risk()) + ", without the penalty");
        }
        facts.put("worst case", percent(solution.worstCase()) + ", over all distributions within the radius");
        facts.put(
                "sample risk", percent(portfolio.sampleRisk()) + ", the lower semi-deviation per period in the sample");
        OptionalDouble perYear = origin.calendar().periodsPerYear();
        facts.put(
                portfolio.mandate().benchmark().isPresent() ? "tracking error" : "volatility",
                (perYear.isPresent()
                                ? Numbers.percent(portfolio.volatility() * Math.sqrt(perYear.getAsDouble()), 2)
                                        + " a year"
                                : percent(portfolio.volatility()) + " per period")
                        + " in the sample");
        facts.put(
                "mean",
                percent(solution.mean())
                        + overBenchmark()
                        + (forecast ? " by the forecasts" : "")
                        + (floor.isPresent()
                                ? ", against a floor of " + percent(floor.getAsDouble())
                                : ", with no floor"));
        perYear.ifPresent(periods -> facts.put(
                "yearly mean",
                Numbers.percent(yearlyMean(), 2) + overBenchmark()
                        + (forecast ? " by the forecasts" : " in the sample") + ", at "
                        + Numbers.significant(periods, 6) + " periods a year"));
        facts.put(
                "ratio",
                Numbers.significant(portfolio.ratio(), 5) + ", of the mean above the riskless rate to the risk");
        if (problem.constraints().hasHoldings()) {
            facts.put("turnover", percent(portfolio.turnover()) + " of the portfolio is bought or sold");
        }
        facts.put(
                "radius",
                percent(problem.radius()) + ", " + portfolio.radiusExplanation()
                        + (problem.norm() == Norm.L1 ? ", in the l1 norm" : ""));
        facts.put(
                "holds",
                portfolio.weights().size() + " of " + problem.sample().assets() + " assets"
                        + (problem.maxWeight() < 1 ? ", each at most " + percent(problem.maxWeight()) : ""));
        if (problem.constraints().maxShort() > 0) {
            double shorts = Weights.shortTotal(solution.weights());
            facts.put(
                    "exposure",
                    percent(1 + shorts) + " long and " + percent(shorts) + " short, which is "
                            + percent(portfolio.grossExposure()) + " gross");
        }
        facts.put(
                "solver",
                solution.solver() + ", " + (problem.isDiscrete() ? Phrases.count(solution.nodes(), "node") + ", " : "")
                        + solution.iterations()
                        + (solution.innerIterations() > 0 ? "(" + solution.innerIterations() + ")" : "")
                        + " iterations, " + Numbers.duration(solution.seconds())
                        + (problem.isPlain() ? ", KKT residual " + Numbers.scientific(solution.kkt()) : ""));
        return facts;
    }

    String overBenchmark() {
        return portfolio.mandate().benchmark().map(name -> " over " + name).orElse("");
    }

    Map<String, String> summary(OrderList orders) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("cash", Numbers.fixed(orders.cash(), 2) + " is left of " + Numbers.fixed(orders.budget(), 2));
        if (orders.fees() > 0) {
            facts.put("fees", Numbers.fixed(orders.fees(), 2) + ", paid out of the budget");
        }
        facts.put(
                "rounded",
                "a risk of " + percent(orders.risk()) + " and a mean of " + percent(orders.mean())
                        + ", on the money invested");
        if (!orders.brokenLimits().isEmpty()) {
            facts.put(
                    "breaks",
                    orders.brokenLimits().stream()
                            .map(limit -> nameOf(limit) + ", with " + amount(limit, limit.value()))
                            .collect(Collectors.joining("; ")));
        }
        return facts;
    }

    /** NaN if the periods per year are unknown. */
    double yearlyMean() {
        return origin.calendar().periodsPerYear().isPresent()
                ? origin.calendar().perYear(portfolio.solution().mean())
                : Double.NaN;
    }

    /** The name of a limit, as the reader spells it. */
    String nameOf(LimitStatus limit) {
        return remarks.word(names.getOrDefault(limit.rule(), GeneralCode.OTHER.of(limit.rule())));
    }

    Table limits(boolean withEnds) {
        TableBuilder<MeasuredLimit> columns =
                new TableBuilder<MeasuredLimit>().text("limit", limit -> remarks.word(limit.name()));
        if (withEnds) {
            columns.number(
                            "at least",
                            limit -> amount(limit.status(), limit.status().least()))
                    .number(
                            "at most",
                            limit -> amount(limit.status(), limit.status().most()));
        }
        return columns.number(
                        "value", limit -> amount(limit.status(), limit.status().value()))
                .text("binds", limit -> limit.status().binding() ? "yes" : "no")
                .number("one more point saves", limit -> limit.kind().isDiscrete() ? "" : saving(limit.status()))
                .of(portfolio.measuredLimits());
    }

    private static String saving(LimitStatus limit) {
        return limit.binding()
                ? Numbers.significant(100 * limit.price(), 3) + "%" + (limit.isShare() ? "" : " per 0.01")
                : "";
    }

    private static String amount(LimitStatus limit, double value) {
        return limit.isShare() ? Numbers.percent(value, 4) : Numbers.significant(value, 6);
    }

    static Table table(OrderList orders) {
        return new TableBuilder<Order>()
                .text("asset", Order::asset)
                .number("price", order -> price(order.price()))
                .number("shares", order -> Numbers.significant(order.quantity(), 17))
                .text("trade", order -> Double.isNaN(order.change()) ? "" : trade(order.change()))
                .fixed("value", 2, order -> order.quantity() == 0 ? 0 : order.quantity() * order.price())
                .percent("weight", 4, Order::weight)
                .percent("target", 4, Order::target)
                .of(orders.orders())
                .withoutEmptyColumns();
    }

    private static String price(double price) {
        return price < 1 ? Numbers.significant(price, 4) : Numbers.fixed(price, 2);
    }

    private static String trade(double change) {
        return change == 0 ? "none" : (change > 0 ? "buy " : "sell ") + Numbers.significant(Math.abs(change), 15);
    }

    private static String ordersCsv(OrderList orders) {
        return new TableBuilder<Order>()
                .text("asset", Order::asset)
                .exact("price", Order::price)
                .number("shares", order -> Numbers.significant(order.quantity(), 17))
                .number("change", order -> Numbers.significant(order.change(), 17))
                .exact("weight", Order::weight)
                .of(orders.orders())
                .toCsv();
    }
}
