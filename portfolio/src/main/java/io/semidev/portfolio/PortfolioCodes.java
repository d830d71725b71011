package io.semidev.portfolio;

import io.semidev.core.diagnostic.Doubts;
import io.semidev.data.accounts.AccountCode;
import io.semidev.portfolio.internal.allocation.AllocationCode;
import io.semidev.portfolio.internal.backtest.BacktestCode;
import io.semidev.portfolio.internal.rules.RuleCode;
import io.semidev.portfolio.internal.trading.TradingCode;
import java.util.List;

/** The codes of this module, for a caller that checks or offers them. */
public final class PortfolioCodes {
    private PortfolioCodes() {}

    /** What {@link Optimizer#withAccepted} can let pass. */
    public static List<String> doubts() {
        return Doubts.codesIn(
                AccountCode.values(),
                RuleCode.values(),
                TradingCode.values(),
                AllocationCode.values(),
                BacktestCode.values());
    }
}
