package io.semidev.portfolio.internal.trading;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One asset on its way to an order. Shares and money are decimals, so that a budget is never overspent by rounding.
 *
 * @param weight its target
 * @param cost the fee on each unit of money traded
 * @param held the shares held now
 * @param base the number of shares nearest to none that can be held; all others differ from it by whole lots
 * @param least the fewest shares that may be left; null for a short position
 * @param stays whether the portfolio does not trade it
 */
record Ticket(
        double weight,
        BigDecimal price,
        BigDecimal cost,
        BigDecimal held,
        BigDecimal lot,
        BigDecimal base,
        @Nullable BigDecimal least,
        boolean stays) {
    /** A target this close to a number of lots, relatively, is that number: a holding that is kept must not be traded. */
    private static final double WHOLE = 1e-9;

    /** A solver leaves weights this small where it means none. */
    static final double DUST = 1e-6;

    boolean isDust() {
        return Math.abs(weight) < DUST;
    }

    double worth(BigDecimal shares) {
        return shares.doubleValue() * price.doubleValue();
    }

    /** The money that it may hold, if it should hold this much. */
    double allowed(double money) {
        double now = worth(held);
        double wanted = isDust() ? Math.max(Math.min(0, now), Math.min(Math.max(0, now), money)) : money;
        return stays ? now : least == null ? wanted : Math.max(worth(least), wanted);
    }

    /** Money in lots above the base. */
    double lots(double money) {
        return (money / price.doubleValue() - base.doubleValue()) / lot.doubleValue();
    }

    /** The numbers of shares next to this much money, the lower first. There is only one if it is worth just that. */
    List<BigDecimal> roundings(double money) {
        if (stays && money == worth(held)) {
            return List.of(held);
        }
        double lots = lots(money);
        if (money == 0 || Math.abs(lots - Math.rint(lots)) <= Math.min(WHOLE * Math.max(1, lots), Math.sqrt(WHOLE))) {
            return List.of(money == 0 ? atLeast(BigDecimal.ZERO) : shares(Math.rint(lots)));
        }
        BigDecimal lower = shares(Math.floor(lots));
        BigDecimal upper = shares(Math.ceil(lots));
        return !isDust() || upper.compareTo(held) <= 0 ? List.of(lower, upper) : List.of(lower);
    }

    /** Numbers of shares to try instead of these: 1, 2, 4, ... lots to either side, what is held, and none. All are within reach of the target. */
    List<BigDecimal> alternatives(BigDecimal shares, double target, double reach) {
        List<BigDecimal> others = new ArrayList<>(List.of(held, atLeast(BigDecimal.ZERO)));
        double lots = Math.rint(lots(worth(shares)));
        for (double step = 1; step == 1 || step * worth(lot) <= reach; step *= 2) {
            others.add(shares(lots - step));
            others.add(shares(lots + step));
        }
        others.removeIf(other -> Math.abs(worth(other) - target) > reach);
        others.addAll(roundings(target));
        return others;
    }

    private BigDecimal shares(double lots) {
        return atLeast(base.add(lot.multiply(BigDecimal.valueOf((long) lots))));
    }

    private BigDecimal atLeast(BigDecimal shares) {
        return least == null ? shares : shares.max(least);
    }

    BigDecimal fee(BigDecimal shares) {
        return shares.subtract(held).abs().multiply(price).multiply(cost);
    }

    /** What holding so many shares takes of the budget. */
    BigDecimal outlay(BigDecimal shares) {
        return shares.multiply(price).add(fee(shares));
    }

    /** The same for so much money, before it is rounded. */
    double outlay(double money) {
        return money + cost.doubleValue() * Math.abs(money - worth(held));
    }
}
