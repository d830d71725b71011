package io.semidev.pages.internal.portfolio;

import io.semidev.core.diagnostic.GeneralCode;
import io.semidev.pages.internal.Remarks;
import io.semidev.portfolio.Portfolio;
import io.semidev.portfolio.calendar.PeriodCalendar;
import io.semidev.portfolio.internal.limits.MeasuredLimit;
import io.semidev.portfolio.internal.limits.Quantity;
import io.semidev.portfolio.orders.OrderList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A portfolio with all that is said about it.
 *
 * @param periods the labels of the sample's periods
 * @param notes how the source was read
 */
public record Proposal(
        String source,
        Portfolio portfolio,
        Optional<OrderList> orders,
        List<String> periods,
        PeriodCalendar calendar,
        List<String> notes,
        Remarks remarks) {
    /** As the reader spells it. */
    String nameOf(MeasuredLimit limit) {
        return remarks.word(limit.name());
    }

    /** The limits that the orders break, with the kinds and names that the portfolio has for them. */
    List<MeasuredLimit> brokenBy(OrderList list) {
        if (list.brokenLimits().isEmpty()) {
            return List.of();
        }
        Map<String, MeasuredLimit> byRule = new HashMap<>();
        portfolio.measuredLimits().forEach(limit -> byRule.put(limit.status().rule(), limit));
        return list.brokenLimits().stream()
                .map(status -> {
                    MeasuredLimit own = byRule.get(status.rule());
                    return own == null
                            ? new MeasuredLimit(Quantity.SUM, GeneralCode.OTHER.of(status.rule()), status)
                            : new MeasuredLimit(own.kind(), own.name(), status);
                })
                .toList();
    }

    /** NaN if the periods per year are unknown. */
    double yearlyMean() {
        return calendar.periodsPerYear().isPresent()
                ? calendar.perYear(portfolio.solution().mean())
                : Double.NaN;
    }
}
