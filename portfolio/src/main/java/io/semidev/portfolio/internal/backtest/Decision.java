package io.semidev.portfolio.internal.backtest;

import io.semidev.core.Diagnostic;
import io.semidev.core.Status;
import java.util.List;

/**
 * What a strategy chose at the end of one window.
 *
 * @param weights one per asset of the universe
 * @param radius NaN for equal weights
 * @param relaxed whether the floor, the cap or the objective had to give way
 * @param conflict the limits that could not all be met, if any
 * @param shortfalls the statuses of the solves behind the decision that were not optimal
 */
@SuppressWarnings("ArrayRecordComponent")
public record Decision(
        double[] weights,
        double radius,
        boolean relaxed,
        List<Diagnostic> conflict,
        boolean flat,
        List<Status> shortfalls) {}
