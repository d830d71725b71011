package io.semidev.simplex.internal.basis;

import io.semidev.core.internal.feasible.Polytope;
import io.semidev.core.kernels.Kernels;
import io.semidev.core.method.Run;
import io.semidev.simplex.internal.descent.NearPeriods;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The periods that a basis pivots on: all of them, or a band of those near a kink, whose columns are copied out.
 *
 * <p>The periods above the band are summed into one, and so are those below it if the loss has an upside. The view's risk is
 * therefore never more than the true one, and equals it until a period outside crosses its kink.
 */
public final class PeriodView {
    private final Run run;

    /** Null for all periods. */
    private final int @Nullable [] band;

    private final Sum[] sums;

    /**
     * The periods outside the band that lie beyond one kink.
     *
     * @param side 1 for the kink of the downside, and −1 for that of the upside
     * @param members by period: 1 or 0
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Sum(int side, double[] members, double count) {}

    private PeriodView(Run run, int @Nullable [] band, Sum... sums) {
        this.run = run;
        this.band = band;
        this.sums = sums;
    }

    public static PeriodView all(Run run) {
        return new PeriodView(run, null);
    }

    /** About {@code size} periods that are nearest to a kink at a portfolio with these deviations and this shift. */
    public static PeriodView band(Run run, double[] deviations, double shift, int size) {
        boolean hasUpside = run.balancesTerms();
        double[] distances = new double[deviations.length];
        for (int period = 0; period < distances.length; period++) {
            distances[period] = Math.abs((hasUpside ? Math.abs(deviations[period]) : deviations[period]) - shift);
        }
        Kernels kernels = run.algebra().kernels();
        int[] band = NearPeriods.of(distances, size, kernels).periods();
        Sum[] sums = new Sum[2];
        int count = 0;
        for (int side = 1; side >= (hasUpside ? -1 : 1); side -= 2) {
            double[] members = beyond(deviations, side, shift, band);
            sums[count] = new Sum(side, members, kernels.dot(members, members, members.length));
            count += sums[count].count > 0 ? 1 : 0;
        }
        return band.length == 0 ? all(run) : new PeriodView(run, band, Arrays.copyOf(sums, count));
    }

    private static double[] beyond(double[] deviations, int side, double shift, int[] band) {
        double[] members = new double[deviations.length];
        // A sign in place of a comparison, since a branch on it could not be predicted.
        for (int period = 0; period < members.length; period++) {
            members[period] = Double.doubleToRawLongBits(shift - side * deviations[period]) >>> (Long.SIZE - 1);
        }
        for (int period : band) {
            members[period] = 0;
        }
        return members;
    }

    public boolean isWhole() {
        return band == null;
    }

    public int size() {
        return band == null ? run.data().periods() : band.length + sums.length;
    }

    /** Some deviations of all periods as those of the view, given the shift that goes with them. */
    double[] restrict(double[] deviations, double shift) {
        if (band == null) {
            return deviations;
        }
        double[] own = new double[size()];
        for (int index = 0; index < sums.length; index++) {
            Sum sum = sums[index];
            // Each member has its own shift, of which the hinge takes off only one.
            own[band.length + index] = run.algebra().kernels().dot(deviations, sum.members, deviations.length)
                    - sum.side * (sum.count - 1) * shift;
        }
        run.algebra().addWork((long) sums.length * deviations.length);
        for (int index = 0; index < band.length; index++) {
            own[index] = deviations[band[index]];
        }
        return own;
    }

    /** The view's part of a hint of all slopes. */
    public double[] restrictSlopes(double[] slopes) {
        if (band == null) {
            return slopes;
        }
        double[] own = new double[size()];
        for (int index = 0; index < band.length; index++) {
            own[index] = slopes[band[index]];
        }
        return own;
    }

    /** Writes the slopes of all periods, from the view's. */
    void spreadSlopes(double[] own, double[] slopes) {
        if (band == null) {
            System.arraycopy(own, 0, slopes, 0, slopes.length);
            return;
        }
        Arrays.fill(slopes, 0);
        for (int index = 0; index < sums.length; index++) {
            run.algebra().kernels().addScaled(own[band.length + index], sums[index].members, slopes.length, slopes);
        }
        for (int index = 0; index < band.length; index++) {
            slopes[band[index]] = own[index];
        }
    }

    /** How many periods outside the band have crossed a kink at a portfolio with these deviations and this shift. */
    public int crossings(double[] deviations, double shift) {
        if (band == null) {
            return 0;
        }
        Kernels kernels = run.algebra().kernels();
        double crossed = 0;
        for (int side = 1; side >= (run.balancesTerms() ? -1 : 1); side -= 2) {
            double[] changes = beyond(deviations, side, shift, band);
            for (Sum sum : sums) {
                kernels.addScaled(sum.side == side ? -1 : 0, sum.members, changes.length, changes);
            }
            crossed += kernels.dot(changes, changes, changes.length);
        }
        return (int) crossed;
    }

    /** What trading, and the shift of the periods that have no hinge of their own, add to a variable's price. */
    double outsidePrice(int variable) {
        Polytope polytope = run.set().polytope();
        return polytope.periods() * polytope.costs[variable]
                + (polytope.periods() - size()) * polytope.shifts[variable];
    }
}
