package io.semidev.portfolio.internal.limits;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.portfolio.mandate.LimitStatus;

/** A status together with the kind of its limit, and with a name that can be spelled as a flag. */
public record MeasuredLimit(Quantity kind, Diagnostic name, LimitStatus status) {
    /** A limit that does not bind has a price of 0. */
    static MeasuredLimit of(Clause clause, double value, double price) {
        boolean binds = clause.slack(value) <= Gauge.tolerance(value);
        String rule = clause.name().message();
        LimitStatus status =
                new LimitStatus(rule, clause.least(), value, clause.most(), clause.isShare(), binds, binds ? price : 0);
        return new MeasuredLimit(clause.quantity(), clause.name(), status);
    }
}
