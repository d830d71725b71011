package io.semidev.pages.internal.portfolio;

import io.semidev.core.Model;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Solution;
import io.semidev.core.Status;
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
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** A portfolio as tables and lines of text. */
public final class PortfolioText {
    /** Enough to check an objective against the default tolerance. */
    private static final int OBJECTIVE_DIGITS = 11;

    private static final int LABEL_WIDTH = 11;

    private final Proposal proposal;
    private final Portfolio portfolio;

    public PortfolioText(Proposal proposal) {
        this.proposal = proposal;
        this.portfolio = proposal.portfolio();
    }

    public String toTerminal() {
        Table weights = new Table().text("asset").numbers("weight");
        portfolio.weights().forEach((asset, weight) -> weights.add(asset, Numbers.percent(weight, 4)));
        Table limits = limits(portfolio.measuredLimits(), false);
        return weights.toTerminal() + "\n" + (limits.isEmpty() ? "" : limits.toTerminal() + "\n") + lines(summary())
                + proposal.orders()
                        .map(orders -> "\n" + orders(orders).toTerminal() + "\n" + lines(summary(orders)))
                        .orElse("");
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
                        + "), the " + label(problem.model()) + " model's robust lower semi-deviation per period"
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
        OptionalDouble perYear = proposal.calendar().periodsPerYear();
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
        proposal.calendar()
                .periodsPerYear()
                .ifPresent(periods -> facts.put(
                        "yearly mean",
                        Numbers.percent(proposal.yearlyMean(), 2) + overBenchmark()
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
                    proposal.brokenBy(orders).stream()
                            .map(limit -> proposal.nameOf(limit) + ", with "
                                    + amount(limit.status(), limit.status().value()))
                            .collect(Collectors.joining("; ")));
        }
        return facts;
    }

    Table limits(List<MeasuredLimit> limits, boolean withEnds) {
        Table table = new Table()
                .text("limit")
                .numbers(withEnds ? new String[] {"at least", "at most", "value"} : new String[] {"value"})
                .text("binds")
                .numbers("one more point saves");
        for (MeasuredLimit measured : limits) {
            LimitStatus limit = measured.status();
            List<String> cells = new ArrayList<>(List.of(proposal.nameOf(measured)));
            cells.addAll(withEnds ? List.of(amount(limit, limit.least()), amount(limit, limit.most())) : List.of());
            cells.add(amount(limit, limit.value()));
            cells.add(limit.binding() ? "yes" : "no");
            cells.add(
                    limit.binding() && !measured.kind().isDiscrete()
                            ? Numbers.significant(100 * limit.price(), 3) + "%" + (limit.isShare() ? "" : " per 0.01")
                            : "");
            table.add(cells);
        }
        return table;
    }

    private static String amount(LimitStatus limit, double value) {
        return limit.isShare() ? Numbers.percent(value, 4) : Numbers.significant(value, 6);
    }

    static Table orders(OrderList orders) {
        Table table = new Table()
                .text("asset")
                .numbers("price", "shares")
                .text("trade")
                .numbers("value", "weight", "target");
        for (Order order : orders.orders()) {
            double change = order.change();
            table.add(
                    order.asset(),
                    order.price() < 1 ? Numbers.significant(order.price(), 4) : Numbers.fixed(order.price(), 2),
                    Numbers.significant(order.quantity(), 17),
                    Double.isNaN(change)
                            ? ""
                            : change == 0
                                    ? "none"
                                    : (change > 0 ? "buy " : "sell ") + Numbers.significant(Math.abs(change), 15),
                    Numbers.fixed(value(order), 2),
                    Numbers.percent(order.weight(), 4),
                    Numbers.percent(order.target(), 4));
        }
        return table.withoutEmptyColumns();
    }

    private static double value(Order order) {
        return order.quantity() == 0 ? 0 : order.quantity() * order.price();
    }

    public String weightsCsv() {
        Table weights = new Table().text("asset").numbers("weight");
        portfolio.weights().forEach((asset, weight) -> weights.add(asset, Numbers.exact(weight)));
        return weights.toCsv();
    }

    public static String toCsv(OrderList orders) {
        Table table = new Table().text("asset").numbers("price", "shares", "change", "weight");
        for (Order order : orders.orders()) {
            table.add(
                    order.asset(),
                    Numbers.exact(order.price()),
                    Numbers.significant(order.quantity(), 17),
                    Numbers.significant(order.change(), 17),
                    Numbers.exact(order.weight()));
        }
        return table.toCsv();
    }

    static String label(Model model) {
        return model.name().toLowerCase(Locale.ROOT);
    }

    static String percent(double fraction) {
        return Numbers.significant(100 * fraction, 5) + "%";
    }
}
