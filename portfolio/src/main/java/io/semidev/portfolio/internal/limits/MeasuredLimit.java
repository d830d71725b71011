package io.semidev.portfolio.internal.limits;

import io.semidev.core.Diagnostic;
import io.semidev.portfolio.mandate.LimitStatus;

/** A status together with the kind of its limit, and with a name that can be spelled as a flag. */
public record MeasuredLimit(Quantity kind, Diagnostic name, LimitStatus status) {}
