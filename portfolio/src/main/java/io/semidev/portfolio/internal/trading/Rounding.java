package io.semidev.portfolio.internal.trading;

import io.semidev.portfolio.internal.limits.Gauge;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Rounds each target down, and then some of them up: so as to break the fewest limits, and then to leave the least cash. */
final class Rounding {
    /** Beyond this many lots of one asset, a double no longer tells one lot from rounding. */
    private static final double MOST_LOTS = 1e12;

    /** Up to this many targets, every set of them is tried. */
    private static final int EXHAUSTIVE = 14;

    private final Basket lower;
    private final List<List<BigDecimal>> choices;
    private final Gauge gauge;

    /** The tickets that have two roundings, by largest remainder, which settles ties. */
    private final int[] open;

    /** What rounding each of those up costs. */
    private final double[] extra;

    private Rounding(Basket empty, double[] targets, Gauge gauge) {
        List<Ticket> tickets = empty.tickets;
        this.gauge = gauge;
        choices = IntStream.range(0, targets.length)
                .mapToObj(index -> tickets.get(index).roundings(targets[index]))
                .toList();
        lower = new Basket(empty);
        IntStream.range(0, targets.length)
                .forEach(index -> lower.set(index, choices.get(index).get(0)));
        open = IntStream.range(0, targets.length)
                .filter(index -> choices.get(index).size() > 1)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> (lower.worth[index] - targets[index])
                        / tickets.get(index).worth(tickets.get(index).lot())))
                .mapToInt(Integer::intValue)
                .toArray();
        extra = IntStream.of(open)
                .mapToDouble(
                        index -> lower.costOf(index, choices.get(index).get(1)).doubleValue())
                .toArray();
    }

    /** The result breaks limits, or even overspends, only if no better one was found. */
    static Basket of(Basket empty, double[] targets, Gauge gauge) {
        for (int index = 0; index < targets.length; index++) {
            Ticket ticket = empty.tickets.get(index);
            if (Math.abs(ticket.lots(targets[index])) > MOST_LOTS) {
                throw TradingCode.BUDGET_TOO_LARGE.refuse(
                        empty.budget, ticket.price().doubleValue());
            }
        }
        return new LimitSearch(new Rounding(empty, targets, gauge).best(), targets, gauge).mend();
    }

    private Basket best() {
        double cash = lower.spare().doubleValue();
        Basket best = roundedUp(SubsetSum.best(extra, cash));
        int fewest = best.violations(gauge);
        if (fewest == 0 || open.length > EXHAUSTIVE) {
            return best;
        }
        for (long bits = 0; bits < 1L << open.length; bits++) {
            BitSet up = BitSet.valueOf(new long[] {bits});
            // Prices in cents that add up to the cash exactly may miss it as doubles.
            if (up.stream().mapToDouble(rank -> extra[rank]).sum() <= cash + extra.length * Math.ulp(cash)) {
                Basket other = roundedUp(up);
                int violations = other.violations(gauge);
                if (violations < fewest || (violations == fewest && other.cash().compareTo(best.cash()) < 0)) {
                    best = other;
                    fewest = violations;
                }
            }
        }
        return best;
    }

    private Basket roundedUp(BitSet up) {
        Basket basket = new Basket(lower);
        up.stream()
                .forEach(rank -> basket.set(open[rank], choices.get(open[rank]).get(1)));
        return basket;
    }
}
