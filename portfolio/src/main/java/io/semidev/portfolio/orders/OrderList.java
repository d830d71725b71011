package io.semidev.portfolio.orders;

import io.semidev.core.Diagnostic;
import io.semidev.core.Solution;
import io.semidev.core.diagnostic.Wording;
import io.semidev.portfolio.mandate.LimitStatus;
import java.util.List;

/**
 * A portfolio in shares that can be traded. Its risk and its mean are those of the money that is invested, without the cash. Immutable.
 *
 * @param orders what is to be held, largest first, and then what is sold in full
 * @param cash the part of the budget that is left after the fees, which is never negative
 * @param risk as in {@link Solution#risk()}
 * @param brokenLimits those that the orders do not meet, which takes accepting {@code rounding-breaks-limit}; their prices are 0
 * @param warnings what the user should know before trading, the broken limits included
 * @param fees for all the purchases and sales
 */
public record OrderList(
        List<Order> orders,
        double budget,
        double cash,
        double risk,
        double mean,
        List<LimitStatus> brokenLimits,
        List<String> warnings,
        double fees) {
    /** Copies the lists. */
    public OrderList {
        orders = List.copyOf(orders);
        brokenLimits = List.copyOf(brokenLimits);
        warnings = Wording.messages(Wording.behind(warnings));
    }

    /** Without fees. */
    public OrderList(
            List<Order> orders,
            double budget,
            double cash,
            double risk,
            double mean,
            List<LimitStatus> brokenLimits,
            List<String> warnings) {
        this(orders, budget, cash, risk, mean, brokenLimits, warnings, 0);
    }

    /** The warnings as data. */
    public List<Diagnostic> diagnostics() {
        return Wording.behind(warnings);
    }
}
