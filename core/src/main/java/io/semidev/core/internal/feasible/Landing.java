package io.semidev.core.internal.feasible;

import io.semidev.core.internal.Deadline;
import org.jspecify.annotations.Nullable;

/** Moves a point that is within its bounds onto a polytope's rows, at the least cost. */
public final class Landing {
    private Landing() {}

    /**
     * Each variable is split where it stands, into a part that can fall and one that can rise. Null if no move is found.
     * The result may pass a bound by rounding.
     *
     * @param fallCosts by variable: per unit of its fall; infinite if it must not move
     * @param riseCosts likewise
     */
    public static double @Nullable [] of(
            Polytope polytope, double[] point, double[] fallCosts, double[] riseCosts, Deadline deadline) {
        int parts = 0;
        for (int variable = 0; variable < point.length; variable++) {
            parts += (point[variable] > 0 ? 1 : 0) + (canRise(polytope, point, variable, riseCosts) ? 1 : 0);
        }
        int[] originals = new int[parts];
        double[] lower = new double[parts];
        double[] upper = new double[parts];
        double[] costs = new double[parts];
        int part = 0;
        for (int variable = 0; variable < point.length; variable++) {
            if (point[variable] > 0) {
                double cost = fallCosts[variable];
                originals[part] = variable;
                lower[part] = Double.isFinite(cost) ? polytope.lower[variable] : point[variable];
                upper[part] = Math.min(point[variable], polytope.upper[variable]);
                costs[part++] = Double.isFinite(cost) ? -cost : 0;
            }
            if (canRise(polytope, point, variable, riseCosts)) {
                originals[part] = variable;
                upper[part] = polytope.upper[variable] - point[variable];
                costs[part++] = riseCosts[variable];
            }
        }
        DualSimplex program = new DualSimplex(polytope.part(originals).rows(), polytope.limitRows, lower, upper, costs);
        if (program.solve(deadline) != DualSimplex.Ending.SOLVED) {
            return null;
        }
        double[] landed = new double[point.length];
        for (part = 0; part < parts; part++) {
            landed[originals[part]] += program.point()[part];
        }

        return landed;
    }

    private static boolean canRise(Polytope polytope, double[] point, int variable, double[] riseCosts) {
        return riseCosts[variable] < Double.POSITIVE_INFINITY && point[variable] < polytope.upper[variable];
    }
}
