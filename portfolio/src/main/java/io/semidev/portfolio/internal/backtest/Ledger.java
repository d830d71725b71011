package io.semidev.portfolio.internal.backtest;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.portfolio.PositionEvent;
import io.semidev.portfolio.PositionEvent.Kind;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Carries a strategy's account through the test periods, and records what it held, traded and earned. */
public final class Ledger {
    public final List<Decision> decisions = new ArrayList<>();

    /** By the label of the period in which they arose. */
    public final Map<String, List<Diagnostic>> conflicts = new LinkedHashMap<>();

    public final List<PositionEvent> events = new ArrayList<>();

    /** By test period: the weights at its start. What they leave of 1 is cash. */
    public final double[][] weights;

    /** By test period: the change in wealth over the wealth before, costs included. */
    public final double[] returns;

    /** By test period: the radius of the decision in force. */
    public final double[] radii;

    /** By test period: the purchases and sales before it, over wealth. The first purchase counts only if it is made from holdings. */
    public final double[] trades;

    /** By test period: the fees for those trades and for borrowing, over the wealth before. */
    public final double[] fees;

    /** How often a held asset had no price. */
    public int missingPrices;

    /** The test period in which the wealth reached zero. Nothing is held, traded or earned after it. */
    public OptionalInt ruin = OptionalInt.empty();

    private final Market market;
    private final Account account;
    private final int window;

    private final double borrowCost;

    /** The next test period. */
    private int step;

    public Ledger(Market market, int window, double borrowCost) {
        this.borrowCost = borrowCost;
        this.market = market;
        this.window = window;

        int periods = market.periods() - window;
        weights = new double[periods][];
        returns = new double[periods];
        radii = new double[periods];
        trades = new double[periods];
        fees = new double[periods];
        account = new Account(market);
        for (int asset = 0; asset < market.assets(); asset++) {
            if (account.holds(asset) && (market.hasLeft(window - 1, asset) || market.isDelisted(window - 1, asset))) {
                record(Kind.LAST_PRICE, asset, account.weights()[asset], 0);
                account.close(asset);
            }
        }
    }

    /** What the next decision trades from; null if it makes a first purchase. */
    public double @Nullable [] holdings(int[] assets) {
        return account.tradable(window + step - 1, assets);
    }

    /** The positions as they stand. */
    public double[] positions() {
        return account.weights();
    }

    /** Trades to the decision at these {@linkplain DecisionTerms#costs costs}, and holds it for this many periods. Without a portfolio to trade to, it keeps what it has. */
    public void follow(Decision decision, double[] costs, int periods) {
        if (ruin.isPresent()) {
            hold(periods, Double.NaN);
            return;
        }
        decisions.add(decision);
        if (!decision.conflict().isEmpty()) {
            conflicts.put(market.label(window + step), decision.conflict());
        }
        if (decision.hasPortfolio()) {
            Account.Trade trade = account.trade(window + step - 1, decision.weights(), costs);
            trades[step] = trade.turnover();
            fees[step] = trade.fee();
        }
        hold(periods, decision.radius());
    }

    /** Lets the positions drift through this many periods. */
    public void hold(int periods, double radius) {
        for (int held = 0; held < periods; held++, step++) {
            weights[step] = ruin.isPresent() ? new double[market.assets()] : account.weights();
            radii[step] = ruin.isPresent() ? Double.NaN : radius;
            if (ruin.isEmpty()) {
                book();
            }
        }
    }

    private void book() {
        double charge = fees[step];
        fees[step] += Math.max(0, 1 - charge) * account.borrowingFee(borrowCost);
        double gain = charge < 1 ? account.revalue(window + step, borrowCost) : 0;
        returns[step] = gain - charge * (1 + gain);
        settleGapsAndExits();
        ruin = returns[step] > -1 ? ruin : OptionalInt.of(step);
    }

    /** The label of the period of ruin. */
    public Optional<String> ruinedIn() {
        return ruin.stream().mapToObj(period -> market.label(window + period)).findFirst();
    }

    private void settleGapsAndExits() {
        int period = window + step;
        for (int asset = 0; asset < market.assets(); asset++) {
            double weight = weights[step][asset];
            if (weight == 0) {
                continue;
            }
            missingPrices += market.hasPrice(period, asset) ? 0 : 1;
            if (market.hasLeft(period, asset) || market.isDelisted(period, asset)) {
                record(
                        market.isDelisted(period, asset) ? Kind.DELISTING : Kind.LAST_PRICE,
                        asset,
                        weight,
                        market.move(period, asset));
                account.close(asset);
            } else if (market.hasPrice(period, asset)
                    ? !market.hasPrice(period - 1, asset)
                    : period == market.periods() - 1) {
                record(Kind.GAP, asset, weight, market.move(period, asset));
            }
        }
    }

    private void record(Kind kind, int asset, double weight, double move) {
        int period = window + step;
        events.add(new PositionEvent(
                kind,
                market.universe.assets.get(asset),
                market.label(market.lastPriced(period, asset)),
                market.label(period),
                weight,
                move));
    }
}
