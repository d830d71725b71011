package io.semidev.portfolio.internal.trading;

import io.semidev.portfolio.internal.limits.Gauge;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** A number of shares for each ticket, and the cash that they and their fees leave. */
final class Basket {
    final List<Ticket> tickets;
    final double budget;
    final BigDecimal[] shares;

    /** By ticket, and then that of cash if it is an asset. */
    final double[] worth;

    /** The cash that the portfolio means to hold. */
    private final BigDecimal reserve;

    private BigDecimal cash;

    /** What is held now. The other fees are those of what has no ticket, and the weight of cash is empty unless it is an asset. */
    Basket(List<Ticket> tickets, double budget, OptionalDouble cashWeight, BigDecimal otherFees) {
        this.tickets = tickets;
        this.budget = budget;
        reserve = BigDecimal.valueOf(cashWeight.orElse(0) * budget);
        shares = tickets.stream().map(Ticket::held).toArray(BigDecimal[]::new);

        cash = tickets.stream()
                .map(ticket -> ticket.outlay(ticket.held()))
                .reduce(BigDecimal.valueOf(budget).subtract(otherFees), BigDecimal::subtract);
        worth = DoubleStream.concat(
                        tickets.stream().mapToDouble(ticket -> ticket.worth(ticket.held())),
                        cashWeight.stream().map(weight -> cash.doubleValue()))
                .toArray();
    }

    Basket(Basket other) {
        tickets = other.tickets;
        budget = other.budget;
        reserve = other.reserve;
        shares = other.shares.clone();
        worth = other.worth.clone();
        cash = other.cash;
    }

    void set(int index, BigDecimal count) {
        cash = cash.subtract(costOf(index, count));
        shares[index] = count;
        worth[index] = tickets.get(index).worth(count);
        if (worth.length > shares.length) {
            worth[shares.length] = cash.doubleValue();
        }
    }

    /** The cash that changing to so many shares would take. */
    BigDecimal costOf(int index, BigDecimal count) {
        return tickets.get(index).outlay(count).subtract(tickets.get(index).outlay(shares[index]));
    }

    BigDecimal cash() {
        return cash;
    }

    /** The cash beyond what is meant to be held. */
    BigDecimal spare() {
        return cash.subtract(reserve);
    }

    double invested() {
        return StatUtils.sum(worth);
    }

    BigDecimal fees() {
        return IntStream.range(0, shares.length)
                .mapToObj(index -> tickets.get(index).fee(shares[index]))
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
