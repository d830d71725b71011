package io.semidev.portfolio;

import io.semidev.core.Status;
import io.semidev.core.diagnostic.Wording;
import io.semidev.portfolio.internal.backtest.BacktestCode;
import io.semidev.portfolio.internal.backtest.BlockBootstrap;
import io.semidev.portfolio.internal.backtest.Decision;
import io.semidev.portfolio.internal.backtest.Ledger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** How one strategy did out of sample. Figures are fractions per period, after costs. Immutable. */
public final class StrategyResult extends TrackRecord {
    /** Places a p-value near 0.05 to within about 0.003. */
    private static final int RESAMPLES = 4999;

    final Ledger ledger;
    private final long seed;

    StrategyResult(Ledger ledger, Setting setting, long seed) {
        super(ledger.returns, ledger.trades, ledger.ruin.orElse(ledger.returns.length - 1) + 1, setting);
        this.ledger = ledger;
        this.seed = seed;
    }

    /** The weights at the start of a test period, one per asset of the result. What they leave of 1 is cash. */
    public double[] weights(int testPeriod) {
        return ledger.weights[testPeriod].clone();
    }

    /** The fees of each test period, for trading and for borrowing, as a share of the wealth before it. */
    public double[] fees() {
        return ledger.fees.clone();
    }

    /** The radius in force in each test period; NaN for equal weights. */
    public double[] radii() {
        return ledger.radii.clone();
    }

    /**
     * The two-sided p-value of the difference in Sharpe ratio from another strategy of the same backtest, by a seeded
     * circular block bootstrap. NaN if either ratio is, or either strategy was ruined.
     */
    public double sharpePValue(StrategyResult other) {
        if (other.ledger.returns.length != ledger.returns.length) {
            throw BacktestCode.DIFFERENT_TESTS.refuse();
        }
        return Double.isNaN(sharpe() - other.sharpe()) || ledger.ruin.isPresent() || other.ledger.ruin.isPresent()
                ? Double.NaN
                : new BlockBootstrap(RESAMPLES, seed).ofSharpeRatios(ledger.returns, other.ledger.returns);
    }

    /** The label of the period in which its wealth reached zero. It holds and earns nothing afterwards, and its figures end there. */
    public Optional<String> ruinedIn() {
        return ledger.ruinedIn();
    }

    /** How many decisions were made. */
    public int windows() {
        return ledger.decisions.size();
    }

    /** Windows in which the floor, the cap or the objective was out of reach and gave way. */
    public int relaxedWindows() {
        return count(decision -> decision.relaxed());
    }

    /**
     * For each window whose limits conflicted: the label of its first test period, and limits that could not all be met. One of
     * them gave way by the least that it could, the turnover limit before any rule.
     */
    public Map<String, String> conflicts() {
        Map<String, String> conflicts = new LinkedHashMap<>();
        ledger.conflicts.forEach((period, names) -> conflicts.put(period, String.join("; ", Wording.messages(names))));
        return Collections.unmodifiableMap(conflicts);
    }

    /** Windows in which the model was flat. */
    public int flatWindows() {
        return count(decision -> decision.flat());
    }

    /** Windows in which a solve stopped short of optimal; the best feasible portfolio was used. */
    public int uncertifiedWindows() {
        return count(decision -> !decision.shortfalls().isEmpty());
    }

    /** Those of the uncertified windows in which a solve met a limit or failed, rather than ending approximate. */
    public int unfinishedWindows() {
        return count(decision -> decision.shortfalls().stream().anyMatch(status -> status != Status.APPROXIMATE));
    }

    /** What befell its positions, in order of time. */
    public List<PositionEvent> events() {
        return List.copyOf(ledger.events);
    }

    /** How often a held asset had no price in a period. */
    public int missingReturns() {
        return ledger.missingPrices;
    }

    private int count(Predicate<Decision> condition) {
        return (int) ledger.decisions.stream().filter(condition).count();
    }
}
