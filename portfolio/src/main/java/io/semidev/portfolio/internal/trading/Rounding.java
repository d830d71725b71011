package io.semidev.portfolio.internal.trading;

import io.semidev.portfolio.internal.limits.Breach;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Rounds each target down, and then some of them up: so as to break the fewest limits, and then to leave the least cash. */
final class Rounding {
    /** Beyond this many lots of one asset, a double no longer tells one lot from rounding. */
    private static final double MOST_LOTS = 1e12;

    /** Enough to pin a double. */
    private static final int BISECTIONS = 64;

    /** By ticket: the shares to hold. */
    final BigDecimal[] shares;

    private final List<Ticket> tickets;
    private final BigDecimal budget;
    private final BigDecimal cost;
    private final boolean someStay;
    private final double invested;

    /** The cost is per unit traded. The limits are judged by the tickets' worth, in their order. */
    Rounding(List<Ticket> tickets, BigDecimal budget, BigDecimal cost, Function<double[], Breach> limits) {
        this.tickets = tickets;
        this.budget = budget;
        this.cost = cost;
        someStay = tickets.stream().anyMatch(Ticket::stays);
        invested = investable();
        List<List<BigDecimal>> choices = tickets.stream().map(this::roundings).toList();
        shares = choices.stream().map(both -> both.get(0)).toArray(BigDecimal[]::new);
        // By largest remainder, which settles ties.
        int[] open = IntStream.range(0, shares.length)
                .filter(ticket -> choices.get(ticket).size() > 1)
                .boxed()
                .sorted(Comparator.comparingDouble(ticket -> -remainder(ticket)))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] extra = IntStream.of(open)
                .mapToDouble(ticket -> tickets.get(ticket)
                        .outlay(choices.get(ticket).get(1), cost)
                        .subtract(tickets.get(ticket).outlay(shares[ticket], cost))
                        .doubleValue())
                .toArray();
        double[] lower = worth(choices, 0);
        double[] upper = worth(choices, 1);
        double cash = cash().doubleValue();
        LimitSearch search = new LimitSearch(extra, cash, up -> {
            double[] worth = lower.clone();
            up.stream().forEach(rank -> worth[open[rank]] = upper[open[rank]]);
            return limits.apply(worth);
        });
        search.from(SubsetSum.best(extra, cash)).stream()
                .forEach(rank -> shares[open[rank]] = choices.get(open[rank]).get(1));
        giveBackWhatDoublesOverspent();
    }

    /** The most that can be invested, if the fees for getting there are to be paid too. */
    private double investable() {
        double low = 0;
        double high = budget.doubleValue();
        if (cost.signum() == 0
                && tickets.stream().allMatch(ticket -> ticket.least().signum() <= 0)) {
            return high;
        }
        for (int step = 0; step < BISECTIONS; step++) {
            double middle = (low + high) / 2;
            double outlay = 0;
            for (Ticket ticket : tickets) {
                double worth = ticket.worth(scale(ticket, middle));
                double now = ticket.held().doubleValue() * ticket.price().doubleValue();
                outlay += worth + cost.doubleValue() * Math.abs(worth - now);
            }
            low = outlay <= budget.doubleValue() ? middle : low;
            high = outlay <= budget.doubleValue() ? high : middle;
        }
        return low;
    }

    /** Beside holdings that stay, the traded weights can sum to less than zero. Only the long ones then shrink, which always frees cash. */
    private double scale(Ticket ticket, double longInvested) {
        return someStay && ticket.weight() < 0 ? budget.doubleValue() : longInvested;
    }

    private List<BigDecimal> roundings(Ticket ticket) {
        if (Math.abs(ticket.lots(scale(ticket, invested))) > MOST_LOTS) {
            throw TradingCode.BUDGET_TOO_LARGE.refuse(
                    budget.doubleValue(), ticket.price().doubleValue());
        }
        return ticket.roundings(scale(ticket, invested));
    }

    private double[] worth(List<List<BigDecimal>> choices, int choice) {
        return IntStream.range(0, shares.length)
                .mapToDouble(ticket -> choices.get(ticket)
                        .get(Math.min(choice, choices.get(ticket).size() - 1))
                        .multiply(tickets.get(ticket).price())
                        .doubleValue())
                .toArray();
    }

    /** It stays overspent only if the least that must be kept, and the fees, are already too much. */
    private void giveBackWhatDoublesOverspent() {
        while (cash().signum() < 0) {
            Optional<Integer> most = IntStream.range(0, shares.length)
                    .filter(ticket ->
                            shares[ticket].compareTo(tickets.get(ticket).least()) > 0)
                    .boxed()
                    .min(Comparator.comparingDouble(this::remainder));
            if (most.isEmpty()) {
                return;
            }
            Ticket ticket = tickets.get(most.get());
            shares[most.get()] = shares[most.get()].subtract(ticket.lot()).max(ticket.least());
        }
    }

    /** In lots. */
    private double remainder(int index) {
        Ticket ticket = tickets.get(index);
        return (ticket.worth(scale(ticket, invested)) / ticket.price().doubleValue() - shares[index].doubleValue())
                / ticket.lot().doubleValue();
    }

    BigDecimal cash() {
        return budget.subtract(total((ticket, own) -> ticket.outlay(own, cost)));
    }

    BigDecimal fees() {
        return total((ticket, own) -> ticket.fee(own, cost));
    }

    private BigDecimal total(BiFunction<Ticket, BigDecimal, BigDecimal> money) {
        return IntStream.range(0, shares.length)
                .mapToObj(ticket -> money.apply(tickets.get(ticket), shares[ticket]))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
