package io.semidev.portfolio.orders;

import io.semidev.core.Solution;
import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.diagnostic.Wording;
import io.semidev.portfolio.mandate.LimitStatus;
import java.util.List;

/**
 * A portfolio in shares that can be traded. Its risk and its mean are those of the money that is invested, without the cash unless that is an asset. Immutable.
 *
 * @param orders what is to be held, largest first, and then what is sold in full
 * @param cash the part of the budget that is left after the fees, which is never negative
 * @param risk as in {@link Solution#risk()}
 * @param brokenLimits those that the orders do not meet, which takes accepting {@code rounding-breaks-limit}; their prices are 0
 * @param diagnostics what the user should know before trading, the broken limits included
 * @param fees for all the purchases and sales
 */
public record OrderList(
        List<Order> orders,
        double budget,
        double cash,
        double risk,
        double mean,
        List<LimitStatus> brokenLimits,
        List<Diagnostic> diagnostics,
        double fees) {
    /** Copies the lists. */
    public OrderList {
        orders = List.copyOf(orders);
        brokenLimits = List.copyOf(brokenLimits);
        diagnostics = List.copyOf(diagnostics);
    }

    /** The diagnostics as sentences. */
    public List<String> warnings() {
        return Wording.messages(diagnostics);
    }
}
