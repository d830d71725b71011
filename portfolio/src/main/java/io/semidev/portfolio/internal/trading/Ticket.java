package io.semidev.portfolio.internal.trading;

import java.math.BigDecimal;
import java.util.List;

/**
 * One asset on its way to an order. Shares and money are decimals, so that a budget is never overspent by rounding.
 *
 * @param weight its target
 * @param held the shares held now
 * @param base the number of shares nearest to none that can be held; all others differ from it by whole lots
 * @param least the fewest shares that may be left, which is negative for a short position
 * @param stays whether it must not be traded
 */
record Ticket(
        double weight,
        BigDecimal price,
        BigDecimal held,
        BigDecimal lot,
        BigDecimal base,
        BigDecimal least,
        boolean stays) {
    /** A target this close to a number of lots, relatively, is that number: a holding that is kept must not be traded. */
    private static final double WHOLE = 1e-9;

    /** A solver leaves weights this small where it means none. */
    static final double DUST = 1e-6;

    private boolean isDust() {
        return Math.abs(weight) < DUST;
    }

    /** The money that it should hold, when so much is invested in all. */
    double worth(double invested) {
        double now = held.doubleValue() * price.doubleValue();
        double wanted = isDust()
                ? Math.max(Math.min(0, now), Math.min(Math.max(0, now), weight * invested))
                : weight * invested;
        return stays ? now : Math.max(least.doubleValue() * price.doubleValue(), wanted);
    }

    /** That money in lots above the base. */
    double lots(double invested) {
        return (worth(invested) / price.doubleValue() - base.doubleValue()) / lot.doubleValue();
    }

    /** The numbers of shares next to the target, the lower first. There is only one if it is the target. */
    List<BigDecimal> roundings(double invested) {
        if (stays) {
            return List.of(held);
        }
        double lots = lots(invested);
        if (Math.abs(lots - Math.rint(lots)) <= Math.min(WHOLE * Math.max(1, lots), Math.sqrt(WHOLE))) {
            return List.of(shares(Math.rint(lots)));
        }
        BigDecimal lower = shares(Math.floor(lots));
        BigDecimal upper = shares(Math.ceil(lots));
        boolean mayRise = worth(invested) != 0 && (!isDust() || upper.compareTo(held) <= 0);
        return mayRise ? List.of(lower, upper) : List.of(lower);
    }

    private BigDecimal shares(double lots) {
        return base.add(lot.multiply(BigDecimal.valueOf((long) lots))).max(least);
    }

    BigDecimal fee(BigDecimal shares, BigDecimal cost) {
        return shares.subtract(held).abs().multiply(price).multiply(cost);
    }

    /** What holding so many shares takes of the budget. */
    BigDecimal outlay(BigDecimal shares, BigDecimal cost) {
        return shares.multiply(price).add(fee(shares, cost));
    }
}
