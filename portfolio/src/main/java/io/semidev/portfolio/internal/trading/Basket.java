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

    private Basket(
            List<Ticket> tickets,
            double budget,
            BigDecimal cost,
            BigDecimal[] shares,
            double[] worth,
            BigDecimal cash) {
        this.tickets = tickets;
        this.budget = budget;
        this.cost = cost;
        this.shares = shares;
        this.worth = worth;
        this.cash = cash;
    }

    /** What is held now. The cost is per unit traded, and the other fees are those of what has no ticket. */
    static Basket held(List<Ticket> tickets, double budget, BigDecimal cost, BigDecimal otherFees) {
        BigDecimal cash = tickets.stream()
                .map(ticket -> ticket.outlay(ticket.held(), cost))
                .reduce(BigDecimal.valueOf(budget).subtract(otherFees), BigDecimal::subtract);
        return new Basket(
                tickets,
                budget,
                cost,
                tickets.stream().map(Ticket::held).toArray(BigDecimal[]::new),
                tickets.stream()
                        .mapToDouble(ticket -> ticket.worth(ticket.held()))
                        .toArray(),
                cash);
    }

    Basket copy() {
        return new Basket(tickets, budget, cost, shares.clone(), worth.clone(), cash);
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
    int faults(Gauge gauge) {
        return cash.signum() < 0 || invested() <= 0
                ? Integer.MAX_VALUE
                : (int) Arrays.stream(gauge.excesses(worth))
                        .filter(excess -> excess > 0)
                        .count();
    }
}
