package io.semidev.pages;

import static io.semidev.core.diagnostic.Phrases.percent;

import io.semidev.core.diagnostic.Phrases;
import io.semidev.core.diagnostic.Printable;
import io.semidev.core.internal.risk.Gap;
import io.semidev.portfolio.Portfolio;
import io.semidev.portfolio.internal.limits.MeasuredLimit;
import io.semidev.portfolio.mandate.LimitStatus;
import io.semidev.portfolio.orders.Order;
import io.semidev.portfolio.orders.OrderList;
import io.semidev.reports.render.Numbers;
import io.semidev.reports.render.Table;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;

/** A portfolio and its orders in every format. */
public final class PortfolioReport implements Report {
    /** A sum of weights or attributes is not known more finely, and shows rounding as tiny values. */
    private static final double FINEST = 1e-10;

    /** The default tolerance. A smaller gap is rounding. */
    static final double LEAST_GAP = 1e-8;

    private static final int LABEL_WIDTH = 11;

    final Origin origin;
    final Portfolio portfolio;
    final Optional<OrderList> orders;
    final Remarks remarks;
    /** Pricing them takes a small LP, so it is done once. */
    final List<MeasuredLimit> limits;

    public PortfolioReport(Origin origin, Portfolio portfolio, Optional<OrderList> orders, Remarks remarks) {
        this.origin = origin;
        this.portfolio = portfolio;
        this.orders = orders;
        this.remarks = remarks;
        limits = portfolio.measuredLimits();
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

        PortfolioFacts facts = new PortfolioFacts(this);
        return weights(weight -> Numbers.percent(weight, 4)).toTerminal() + "\n" + lines(facts.forInvestor()) + "\n"
                + (limits.isEmpty() ? "" : limits(false).toTerminal() + "\n")
                + orders.map(list -> (table(list).isEmpty() ? "" : table(list).toTerminal() + "\n")
                                + lines(summary(list)) + "\n")
                        .orElse("")
                + lines(facts.ofModel());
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

    /** A risk that the certificate cannot tell from zero is rounding, and is shown as zero. */
    double risk(double value) {
        return Math.abs(value) < LEAST_GAP * Gap.floor(portfolio.problem()) ? 0 : value;
    }

    String overBenchmark() {
        return portfolio.mandate().benchmark().map(name -> " over " + name).orElse("");
    }

    Map<String, String> summary(OrderList orders) {
        Map<String, String> facts = new LinkedHashMap<>();
        long kept = orders.orders().stream()
                .filter(order -> order.change() == 0 && order.quantity() != 0)
                .count();
        if (kept > 0) {
            facts.put("no trade", "in " + Phrases.count(kept, "holding"));
        }
        facts.put("cash", money(orders.cash()) + " is left of " + money(orders.budget()));
        if (orders.fees() > 0) {
            facts.put("fees", money(orders.fees()) + ", paid out of the budget");
        }
        facts.put(
                "rounded",
                "a risk of " + percent(risk(orders.risk())) + " and a mean of " + percent(orders.mean())
                        + (portfolio.problem().constraints().hasCash() ? "" : ", on the money invested"));
        if (!orders.brokenLimits().isEmpty()) {
            facts.put(
                    "breaks",
                    orders.brokenLimits().stream()
                            .map(limit -> nameOf(limit) + ", with " + amount(limit, limit.value()))
                            .collect(Collectors.joining("; ")));
        }
        return facts;
    }

    /** The name of a limit, as the reader spells it. */
    String nameOf(LimitStatus limit) {
        return limits.stream()
                .filter(other -> other.status().rule().equals(limit.rule()))
                .findFirst()
                .map(same -> remarks.word(same.name()))
                .orElse(limit.rule());
    }

    Table limits(boolean withEnds) {
        TableBuilder<MeasuredLimit> columns =
                new TableBuilder<MeasuredLimit>().text("limit", limit -> remarks.word(limit.name()));
        if (withEnds) {
            columns.number("at least", limit -> amount(limit, limit.status().least()))
                    .number("at most", limit -> amount(limit, limit.status().most()));
        }
        return columns.number("value", limit -> amount(limit, limit.status().value()))
                .text("binds", limit -> limit.status().binding() ? "yes" : "no")
                .number("one more point saves", limit -> limit.kind().isDiscrete() ? "" : saving(limit))
                .of(limits);
    }

    /** Whether it is a floor on a return that can be given per year. */
    private boolean isYearly(MeasuredLimit limit) {
        return limit.kind().isFloor() && origin.calendar().periodsPerYear().isPresent();
    }

    private String saving(MeasuredLimit limit) {
        LimitStatus status = limit.status();
        double price = isYearly(limit) ? origin.calendar().perPeriod(status.price()) : status.price();
        String unit = isYearly(limit) ? " per yearly point" : status.isShare() ? "" : " per 0.01";
        return status.binding() ? Numbers.significant(100 * rounded(price), 3) + "%" + unit : "";
    }

    private String amount(MeasuredLimit limit, double value) {
        return isYearly(limit) && Double.isFinite(value)
                ? Numbers.percent(rounded(origin.calendar().perYear(value)), 2) + " a year"
                : amount(limit.status(), value);
    }

    private static String amount(LimitStatus limit, double value) {
        return limit.isShare() ? Numbers.percent(rounded(value), 4) : Numbers.significant(rounded(value), 6);
    }

    private static double rounded(double value) {
        return Math.abs(value) < FINEST ? 0 : value;
    }

    /** The trades. Where the shares held are unknown, a row can say only what to hold. */
    static Table table(OrderList orders) {
        return new TableBuilder<Order>()
                .text("asset", Order::asset)
                .text("trade", PortfolioReport::trade)
                .number(
                        "price",
                        order -> order.price() < 1 ? Numbers.significant(order.price(), 4) : money(order.price()))
                .number("trade value", order -> money(Math.abs(order.change()) * order.price()))
                .number("shares after", order -> count(order.quantity()))
                .number("value after", order -> money(order.quantity() == 0 ? 0 : order.quantity() * order.price()))
                .percent("weight", 2, Order::weight)
                .percent("target", 2, Order::target)
                .of(orders.orders().stream()
                        .filter(order -> order.change() != 0)
                        .toList())
                .withoutEmptyColumns();
    }

    private static String money(double amount) {
        return Double.isFinite(amount) ? String.format(Locale.ROOT, "%,.2f", amount) : "";
    }

    private static String count(double shares) {
        BigDecimal exact = new BigDecimal(Numbers.significant(shares, 15));
        return String.format(Locale.ROOT, "%,." + exact.scale() + "f", exact);
    }

    private static String trade(Order order) {
        double change = order.change();
        if (!(change < 0)) {
            return change > 0 ? "buy " + count(change) : "";
        }
        double shorted = Math.min(-change, Math.max(0, -order.quantity()));
        String sale = shorted < -change ? "sell " + count(-change - shorted) : "";
        return shorted == 0 ? sale : (sale.isEmpty() ? "" : sale + ", ") + "sell short " + count(shorted);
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
