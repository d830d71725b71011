package io.semidev.solvers;

import io.semidev.core.internal.feasible.Polytope;
import io.semidev.core.internal.risk.Loss;
import io.semidev.core.internal.risk.PriceBook;
import io.semidev.core.method.Run;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The reduced costs of the variables at one iterate, per unit of their risk. */
final class ReducedCosts {
    /** With fewer assets, ruling some out saves less than it costs. */
    private static final int LEAST_SCREENED = 256;

    private final Run run;
    private final Polytope polytope;
    private final PriceBook book;
    private final double leastRisk;
    private final double[] charges;
    private PartialPricing.Iterate at =
            new PartialPricing.Iterate(new double[0], new boolean[0], new double[0], new double[0]);
    private double[] rowPrices = {};
    private boolean booked;

    /** NaN until it is needed, which without short positions it seldom is. */
    private double shiftPrice;

    /** The variables that are working or above their lower bounds. */
    final int[] inUse;

    int inUseCount;
    private double[][] inUseColumns = {};
    private double[] inUsePrices = {};

    ReducedCosts(Run run, double typicalRisk) {
        this.run = run;
        polytope = run.set().polytope();
        book = run.certifier().book();
        leastRisk = typicalRisk / 4;
        charges = new double[polytope.variables()];
        inUse = new int[charges.length];
    }

    void moveTo(PartialPricing.Iterate iterate) {
        at = iterate;
        booked = false;
        shiftPrice = Double.NaN;
        double[] point = at.point();
        boolean[] working = at.working();
        int count = 0;
        for (int variable = 0; variable < point.length; variable++) {
            if (working[variable] || point[variable] > polytope.lower[variable]) {
                inUse[count++] = variable;
            }
        }
        inUseCount = count;
        if (inUsePrices.length < count) {
            inUseColumns = new double[2 * count][];
            inUsePrices = new double[2 * count];
        }
    }

    /** Brings the book up to date. */
    void priceAll() {
        book.update(at.slopes(), barsIfWorthIt());
        booked = true;
    }

    /** The same pass also gives the certifier a lower bound. */
    void priceAllAndOfferBound() {
        run.certifier().offerSlopes(at.slopes(), pricesRows() ? at.rowPrices() : null, barsIfWorthIt());
        booked = true;
    }

    private boolean pricesRows() {
        return !Double.isNaN(at.rowPrices()[Polytope.BUDGET]);
    }

    private PriceBook.@Nullable Bars barsIfWorthIt() {
        return pricesRows() && !book.isBlank() && charges.length >= LEAST_SCREENED ? bars() : null;
    }

    /** By asset: the prices beyond which one of its variables would rise. It must be read in any case if one of them is in use. */
    private PriceBook.Bars bars() {
        double[] high = new double[polytope.mostShort > 0 ? polytope.assetCount : 0];
        Arrays.fill(high, Double.POSITIVE_INFINITY);
        measureCharges(at.rowPrices());
        for (int index = 0; index < inUseCount; index++) {
            charges[inUse[index]] = Double.POSITIVE_INFINITY;
        }
        for (int variable = polytope.assetCount; variable < charges.length; variable++) {
            int asset = polytope.assets[variable];
            if (polytope.signs[variable] > 0) {
                charges[asset] = Math.max(charges[asset], charges[variable]);
            } else if (polytope.signs[variable] < 0) {
                high[asset] = Math.min(high[asset], -charges[variable]);
            }
        }
        return new PriceBook.Bars(charges, high);
    }

    /** What the rows charge for each variable, less what it costs beside its column. Those of working variables are never read. */
    private void measureCharges(double[] prices) {
        polytope.rows.charges(prices, charges);
        run.algebra().kernels().addScaled(-polytope.periods(), polytope.costs, charges.length, charges);
        for (int variable : polytope.shifting) {
            charges[variable] -= at.working()[variable] ? 0 : priceOfShift(variable);
        }
    }

    /**
     * Comes before any reduced cost. It also prices the budget at what the free variables cost on average, which holds for
     * slopes that were clipped too.
     */
    void priceInUse() {
        for (int index = 0; index < inUseCount; index++) {
            inUseColumns[index] = polytope.unsignedColumn(inUse[index]);
            inUsePrices[index] = booked ? polytope.columnPrice(inUse[index], book.prices()) : 0;
        }
        if (!booked) {
            run.algebra().transposeTimes(inUseColumns, inUseCount, at.slopes(), inUsePrices);
            for (int index = 0; index < inUseCount; index++) {
                inUsePrices[index] *= polytope.signs[inUse[index]];
            }
        }
        rowPrices = at.rowPrices().clone();
        rowPrices[Polytope.BUDGET] = 0;
        double freeCost = 0;
        double freeWeight = 0;
        double dearest = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < inUseCount; index++) {
            int variable = inUse[index];
            double value = at.point()[variable];
            if (at.working()[variable] && value > polytope.lower[variable] && polytope.signs[variable] != 0) {
                double cost = polytope.signs[variable] * reduced(variable, inUsePrices[index]);
                dearest = Math.max(dearest, cost);
                freeCost += value < polytope.upper[variable] ? value * cost : 0;
                freeWeight += value < polytope.upper[variable] ? value : 0;
            }
        }
        double suggested = at.rowPrices()[Polytope.BUDGET];
        rowPrices[Polytope.BUDGET] =
                freeWeight > 0 ? freeCost / freeWeight : Double.isNaN(suggested) ? dearest : suggested;
    }

    private double reduced(int variable, double columnPrice) {
        return columnPrice + priceBesideColumn(variable) - polytope.rows.charge(variable, rowPrices);
    }

    private double priceBesideColumn(int variable) {
        return polytope.periods() * polytope.costs[variable]
                + (polytope.shifts[variable] == 0 ? 0 : priceOfShift(variable));
    }

    private double priceOfShift(int variable) {
        if (Double.isNaN(shiftPrice)) {
            shiftPrice = Loss.shiftPrice(at.slopes(), run.algebra().kernels());
        }
        return shiftPrice * polytope.shifts[variable];
    }

    private double risk(int variable) {
        return polytope.risk(variable) + leastRisk;
    }

    double ofInUse(int index) {
        return reduced(inUse[index], inUsePrices[index]) / risk(inUse[index]);
    }

    /** Infinite unless the variable rests, and could rise. */
    double ofRising(int variable, double columnPrice) {
        return at.working()[variable] || at.point()[variable] >= polytope.upper[variable]
                ? Double.POSITIVE_INFINITY
                : reduced(variable, columnPrice) / risk(variable);
    }

    /** The same for every variable, from the book. An asset that was not read cannot improve, and keeps its last price. */
    void ofAllRising(double[] scores) {
        measureCharges(rowPrices);
        double[] prices = book.prices();
        double[] risks = run.data().semiDeviations();
        for (int asset = 0; asset < prices.length; asset++) {
            scores[asset] = (prices[asset] - charges[asset]) / (risks[asset] + leastRisk);
        }
        for (int variable = prices.length; variable < scores.length; variable++) {
            scores[variable] = ofRising(variable, polytope.columnPrice(variable, prices));
        }
        for (int index = 0; index < inUseCount; index++) {
            scores[inUse[index]] = Double.POSITIVE_INFINITY;
        }
        for (int variable : polytope.pinned) {
            scores[variable] = Double.POSITIVE_INFINITY;
        }
    }

    double price(int variable) {
        double[] slopes = at.slopes();
        if (polytope.signs[variable] == 0 || (booked && book.isCurrent(polytope.assets[variable]))) {
            return priceBesideColumn(variable) + polytope.columnPrice(variable, book.prices());
        }
        run.algebra().addWork(slopes.length);
        return priceBesideColumn(variable)
                + polytope.signs[variable]
                        * run.algebra().kernels().dot(polytope.unsignedColumn(variable), slopes, slopes.length);
    }
}
