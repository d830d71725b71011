package io.semidev.cli.options;

import io.semidev.commands.Converters;
import io.semidev.portfolio.Optimizer;
import io.semidev.portfolio.Portfolio;
import io.semidev.portfolio.internal.trading.OrderDesk;
import io.semidev.portfolio.mandate.Mandate;
import io.semidev.portfolio.orders.OrderList;
import io.semidev.portfolio.orders.OrderTerms;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that turn weights into orders. */
public final class OrderOptions {
    @Option(
            names = "--budget",
            paramLabel = "AMOUNT",
            description = "Round to whole shares worth at most this, what is held now included.")
    private @Nullable Double budget;

    @Option(
            names = "--lot",
            paramLabel = "SIZE",
            description = "Order in multiples of this many shares, such as 100 or 0.001; or a column of --groups.")
    private @Nullable String lot;

    @Option(
            names = "--cost",
            paramLabel = "SHARE",
            converter = Converters.Costs.class,
            description =
                    "A fee on each purchase and sale, such as 0.1%%, paid out of the budget; or a column of --groups.")
    private Converters.@Nullable Cost cost;

    @Option(names = "--buy-only", description = "Sell nothing. What the holdings leave of --budget is new cash.")
    private boolean buyOnly;

    public boolean hasBudget() {
        return budget != null;
    }

    /** Also refuses a slip in these flags, before a large file is read. */
    public Optimizer applyTo(Optimizer optimizer) {
        terms();
        Mandate mandate =
                budget == null ? optimizer.mandate() : optimizer.mandate().withBudget(budget);
        return optimizer.withMandate(buyOnly ? mandate.withBuyOnly() : mandate);
    }

    /** Refuses what no solve could mend. */
    public void check(Mandate mandate) {
        if (budget != null) {
            OrderDesk.check(budget, mandate.prices(), terms(), mandate.groups());
        }
    }

    public Optional<OrderList> of(Portfolio portfolio) {
        return Optional.ofNullable(budget)
                .map(money -> portfolio.orders(money, portfolio.mandate().prices(), terms()));
    }

    private OrderTerms terms() {
        if (budget == null && (lot != null || cost != null)) {
            throw CommandCode.ORDERS_NEED_BUDGET.refuse(lot != null);
        }
        OrderTerms terms = cost == null
                ? OrderTerms.defaults()
                : cost.column()
                        .map(OrderTerms.defaults()::withCost)
                        .orElse(OrderTerms.defaults().withCost(cost.share()));
        if (lot == null) {
            return terms;
        }
        try {
            return terms.withLot(new BigDecimal(lot).doubleValue());
        } catch (NumberFormatException e) {
            return terms.withLot(lot);
        }
    }
}
