package io.semidev.reference.internal.sift;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPVariable;
import io.semidev.core.internal.feasible.Polytope;
import io.semidev.core.internal.risk.Certifier;
import io.semidev.core.internal.risk.Loss;
import io.semidev.core.kernels.Kernels;
import io.semidev.core.method.Run;
import io.semidev.reference.CopyClock;
import java.util.ArrayList;
import java.util.List;

/**
 * Kelley's method on the risk of all periods together: GLOP minimises the highest of the tangent planes so far, and
 * each answer adds one. The planes needed grow quickly with the assets, and not at all with the periods.
 */
final class CuttingPlanes {
    /** It beats sifting only with this few assets and this many periods. */
    private static final int MOST_ASSETS = 8;

    private static final int FEWEST_PERIODS = 5000;

    /** Several times what such problems take; sifting finishes any that is left. */
    private static final int MOST_PLANES = 200;

    /** A plane is taken this far from the LP's answer towards the best portfolio, which halves the number needed. */
    private static final double DAMPING = 0.5;

    private final Run run;
    private final Glop glop;
    private final double unit;
    private final List<MPVariable> weights = new ArrayList<>();
    private final MPVariable height;
    private final List<MPConstraint> planes = new ArrayList<>();
    private final List<double[]> slopesOfPlanes = new ArrayList<>();

    private CuttingPlanes(Run run, Glop glop) {
        this.run = run;
        this.glop = glop;
        unit = run.data().typicalSemiDeviation();
        height = glop.model.makeNumVar(0, Double.POSITIVE_INFINITY, "");
    }

    static boolean suit(Run run) {
        return run.problem().isPlain()
                && run.data().assets() <= MOST_ASSETS
                && run.data().periods() >= FEWEST_PERIODS;
    }

    /** Whether it reached a certified answer. */
    static boolean solve(Run run, CopyClock clock) {
        try (Glop glop = new Glop(clock)) {
            return new CuttingPlanes(run, glop).cut();
        }
    }

    private boolean cut() {
        glop.write(() -> setFeasibleSet(run.set().polytope()));
        Certifier certifier = run.certifier();
        run.start().ifPresent(start -> certifier.offerWeights(start.weights()));
        while (planes.size() < MOST_PLANES && run.limitReached(Long.MAX_VALUE) == null && glop.solve(run)) {
            double[] point =
                    weights.stream().mapToDouble(MPVariable::solutionValue).toArray();
            double bound = run.loss().radius() + unit * height.solutionValue();
            if (certifier.objective() - bound <= run.settings().tolerance() * bound) {
                certifier.offerSlopes(mixedSlopes());
                return run.certified();
            }
            double[] best = certifier.weights();
            for (int asset = 0; asset < best.length; asset++) {
                point[asset] += DAMPING * (best[asset] - point[asset]);
            }
            addPlane(certifier.offerWeights(point));
        }
        return false;
    }

    private void setFeasibleSet(Polytope polytope) {
        for (double upper : polytope.upper) {
            weights.add(glop.model.makeNumVar(0, upper, ""));
        }
        for (int row = 0; row < polytope.rows.count(); row++) {
            MPConstraint constraint = glop.model.makeConstraint(polytope.rows.low[row], polytope.rows.high[row]);
            for (int asset = 0; asset < weights.size(); asset++) {
                constraint.setCoefficient(weights.get(asset), Glop.entry(polytope.rows.entry(row, asset)));
            }
        }
        glop.model.objective().setCoefficient(height, 1);
    }

    private void addPlane(double[] deviations) {
        double[] slopes = new double[deviations.length];
        double[] prices = new double[weights.size()];
        slopesAt(run.loss(), deviations, slopes);
        run.data().prices(run.algebra(), slopes, prices);
        Kernels kernels = run.algebra().kernels();
        double total = kernels.hingeSum(slopes, 1, 0) + kernels.hingeSum(slopes, -1, 0);
        double scale = 1 / (unit * slopes.length);
        slopesOfPlanes.add(slopes);
        glop.write(() -> {
            MPConstraint plane =
                    glop.model.makeConstraint(-scale * run.loss().radius() * total, Double.POSITIVE_INFINITY);
            plane.setCoefficient(height, 1);
            for (int asset = 0; asset < prices.length; asset++) {
                plane.setCoefficient(weights.get(asset), Glop.entry(-scale * prices[asset]));
            }
            planes.add(plane);
        });
    }

    /** The planes' slopes, weighted by their multipliers: the duals of the whole problem. */
    private double[] mixedSlopes() {
        double[] mixed = new double[run.data().periods()];
        double[] multipliers =
                planes.stream().mapToDouble(MPConstraint::dualValue).toArray();
        run.algebra().times(slopesOfPlanes.toArray(double[][]::new), multipliers.length, multipliers, mixed);
        return mixed;
    }

    /** Writes a subgradient of the loss in each period. */
    private static void slopesAt(Loss loss, double[] deviations, double[] slopes) {
        double radius = loss.radius();
        double downside = loss.downside();
        double upside = loss.upside();
        for (int period = 0; period < slopes.length; period++) {
            // Arithmetic, since a branch on the sign would be mispredicted half the time.
            slopes[period] =
                    downside * signBit(radius - deviations[period]) - upside * signBit(radius + deviations[period]);
        }
    }

    private static int signBit(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> (Long.SIZE - 1));
    }
}
