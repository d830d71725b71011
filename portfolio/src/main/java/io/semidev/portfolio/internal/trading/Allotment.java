package io.semidev.portfolio.internal.trading;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** The money that each asset should hold, once the fees are paid too. */
final class Allotment {
    /** Enough to pin a double. */
    private static final int BISECTIONS = 64;

    private Allotment() {}

    /**
     * All targets shrink alike, unless trades are restrained. Then the purchases shrink, which adds no trade and no turnover.
     *
     * @param money the budget, less the fees for what is sold in full
     */
    static double[] of(List<Ticket> tickets, double budget, double money, double cashWeight, boolean restrained) {
        DoubleFunction<double[]> at = scale -> tickets.stream()
                .mapToDouble(ticket -> ticket.allowed(
                        restrained && !ticket.isDust()
                                ? withPurchasesAt(scale, ticket, budget)
                                : scale * ticket.weight() * budget))
                .toArray();
        double low = restrained ? -1 : 0;
        double high = 1;
        for (int step = 0; step < BISECTIONS; step++) {
            double scale = step == 0 ? high : (low + high) / 2;
            double[] worth = at.apply(scale);
            double outlay = IntStream.range(0, worth.length)
                            .mapToDouble(index -> tickets.get(index).outlay(worth[index]))
                            .sum()
                    + (restrained ? 1 : scale) * cashWeight * budget;
            low = outlay <= money ? scale : low;
            high = outlay <= money ? high : scale;
        }
        return at.apply(low);
    }

    /** At a scale of 0 nothing is bought. Below that the sales grow, in proportion to the positions. */
    private static double withPurchasesAt(double scale, Ticket ticket, double budget) {
        double now = ticket.worth(ticket.held());
        double target = ticket.weight() * budget;
        return target > now
                ? now + Math.max(0, scale) * (target - now)
                : target + Math.min(0, scale) * Math.abs(target);
    }
}
