package io.semidev.core.method;

import io.semidev.core.Model;
import io.semidev.core.internal.feasible.HingeProgram;
import io.semidev.core.internal.feasible.Polytope;
import io.semidev.core.internal.risk.Loss;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The best slopes that go with a portfolio, for an answer that came without duals. A period off its kink has its slope
 * fixed by its side. Those on a kink get the prices of a small LP in which they alone are hinges, and at an optimal
 * portfolio these close the gap.
 */
final class OwnSlopes {
    /** Within this share of a typical risk, a period is on its kink. */
    private static final double ON_KINK = 1e-7;

    /** The LP is dense in the periods on a kink. Beyond this many cells they keep the slope of their side. */
    private static final long MAX_CELLS = 20_000_000;

    private final Run run;
    private final Polytope polytope;
    private final double unit;

    /** +1 for the downside term, and −1 for the upside. */
    private final double sign;

    /** By period: the sign if it is beyond its kink, and otherwise 0. */
    private final double[] beyond;

    private final int[] kinks;

    private OwnSlopes(Run run, double[] deviations, double sign) {
        this.run = run;
        this.sign = sign;
        polytope = run.set().polytope();
        unit = run.data().typicalSemiDeviation();
        double shift = run.problem().shift(run.certifier().weights());
        int[] near = IntStream.range(0, deviations.length)
                .filter(period -> Math.abs(sign * deviations[period] - shift) <= ON_KINK * unit)
                .toArray();
        kinks = (long) near.length * polytope.variables() <= MAX_CELLS ? near : new int[0];
        beyond = Arrays.stream(deviations)
                .map(deviation -> sign * deviation > shift ? sign : 0)
                .toArray();
        Arrays.stream(kinks).forEach(period -> beyond[period] = 0);
    }

    static double[] of(Run run, double[] deviations) {
        List<OwnSlopes> sides = (run.problem().model() == Model.EXACT ? Stream.of(1, -1) : Stream.of(1))
                .map(sign -> new OwnSlopes(run, deviations, sign))
                .toList();
        double[] shares = HingeProgram.shares(
                run.set().polytope(),
                sides.stream().map(OwnSlopes::term).toList(),
                run.set().deadline());
        double[] slopes = new double[deviations.length];
        int next = 0;
        for (OwnSlopes side : sides) {
            for (int period : side.kinks) {
                slopes[period] += side.sign * shares[next++];
            }
            run.algebra().kernels().addScaled(shares[next++], side.beyond, slopes.length, slopes);
        }
        return slopes;
    }

    /** N times this side's risk near the portfolio, in typical risks. */
    private HingeProgram.Term term() {
        double[][] hinges = new double[kinks.length][polytope.variables()];
        for (int kink = 0; kink < kinks.length; kink++) {
            int period = kinks[kink];
            Arrays.setAll(
                    hinges[kink],
                    variable -> (sign * polytope.deviation(variable, period) - polytope.shifts[variable]) / unit);
        }
        double[] prices = new double[polytope.assetCount];
        run.data().prices(run.algebra(), beyond, prices);
        double shiftPrice = Loss.shiftPrice(beyond, run.algebra().kernels());
        double[] costs = Arrays.stream(polytope.variablePrices(prices, shiftPrice))
                .map(cost -> cost / unit)
                .toArray();
        return new HingeProgram.Term(
                shiftPrice * polytope.fixedShift / unit, costs, hinges, polytope.fixedShift / unit);
    }
}
