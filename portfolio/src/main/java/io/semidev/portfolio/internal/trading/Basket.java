package io.semidev.portfolio.internal.trading;

import io.semidev.portfolio.internal.limits.Gauge;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** A number of shares for each ticket, and the cash that they and their fees leave. */
final class Basket {
    final List<Ticket> tickets;
    final double budget;
    final BigDecimal[] shares;
    final double[] worth;

    private final BigDecimal cost;
    private BigDecimal cash;

    /** What is held now. The cost is per unit traded, and the other fees are those of what has no ticket. */
    Basket(List<Ticket> tickets, double budget, BigDecimal cost, BigDecimal otherFees) {
        this.tickets = tickets;
        this.budget = budget;
        this.cost = cost;
        shares = tickets.stream().map(Ticket::held).toArray(BigDecimal[]::new);
        worth = tickets.stream()
                .mapToDouble(ticket -> ticket.worth(ticket.held()))
                .toArray();
        cash = tickets.stream()
                .map(ticket -> ticket.outlay(ticket.held(), cost))
                .reduce(BigDecimal.valueOf(budget).subtract(otherFees), BigDecimal::subtract);
    }

    Basket(Basket other) {
        tickets = other.tickets;
        budget = other.budget;
        cost = other.cost;
        shares = other.shares.clone();
        worth = other.worth.clone();
        cash = other.cash;
    }

    void set(int index, BigDecimal count) {
        cash = cash.subtract(costOf(index, count));
        shares[index] = count;
        worth[index] = tickets.get(index).worth(count);
    }

    /** The cash that changing to so many shares would take. */
    BigDecimal costOf(int index, BigDecimal count) {
        return tickets.get(index)
                .outlay(count, cost)
                .subtract(tickets.get(index).outlay(shares[index], cost));
    }

    BigDecimal cash() {
        return cash;
    }

    double invested() {
        return StatUtils.sum(worth);
    }

    BigDecimal fees() {
        return IntStream.range(0, shares.length)
                .mapToObj(index -> tickets.get(index).fee(shares[index], cost))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** How many limits it breaks. To overspend, or to invest nothing, is worse than to break them all. */
    int violations(Gauge gauge) {
        return cash.signum() < 0 || invested() <= 0
                ? Integer.MAX_VALUE
                : (int) Arrays.stream(gauge.excesses(worth))
                        .filter(excess -> excess > 0)
                        .count();
    }
}
