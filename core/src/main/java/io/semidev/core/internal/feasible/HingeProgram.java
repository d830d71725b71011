package io.semidev.core.internal.feasible;

import io.semidev.core.internal.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The least over a polytope of the largest of some terms, each linear but for a few dense hinges, as an LP. */
public final class HingeProgram {
    private HingeProgram() {}

    /** constant + costsᵀz + Σ max(0, hingeᵀz − kink). It is not negative where it matters. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Term(double constant, double[] costs, double[][] hinges, double kink) {}

    /** For each term in turn: the slope of each hinge at the minimum, and then the term's weight, which bounds those. */
    public static double[] shares(Polytope polytope, List<Term> terms, Deadline deadline) {
        int variables = polytope.variables();
        int largest =
                variables + terms.stream().mapToInt(term -> term.hinges.length).sum();
        double[] lower = Arrays.copyOf(polytope.lower, largest + 1);
        double[] upper = Arrays.copyOf(polytope.upper, largest + 1);
        List<SparseRows.Draft> rows = new ArrayList<>();
        int shortfall = variables;
        for (Term term : terms) {
            double[] sum = Arrays.copyOf(term.costs, largest + 1);
            for (double[] hinge : term.hinges) {
                double[] values = Arrays.copyOf(hinge, largest + 1);
                values[shortfall] = -1;
                rows.add(atMost(values, term.kink));
                upper[shortfall] = reach(hinge);
                upper[largest] += upper[shortfall];
                sum[shortfall++] = 1;
            }
            sum[largest] = -1;
            rows.add(atMost(sum, -term.constant));
            upper[largest] += term.constant + reach(term.costs);
        }
        lower[largest] = -upper[largest];
        double[] costs = new double[largest + 1];
        costs[largest] = 1;
        DualSimplex program = new DualSimplex(
                polytope.rows.followedBy(SparseRows.of(costs.length, rows)), polytope.limitRows, lower, upper, costs);
        // However it ends, the certificate judges the prices that it has reached.
        program.solve(deadline);
        return Arrays.stream(program.rowPrices())
                .skip(polytope.rows.count())
                .map(price -> -price)
                .toArray();
    }

    /** More than these coefficients can give at any point, whose variables sum to at most 2. */
    private static double reach(double[] coefficients) {
        return 1 + 2 * Arrays.stream(coefficients).map(Math::abs).max().orElseThrow();
    }

    private static SparseRows.Draft atMost(double[] values, double most) {
        return new SparseRows.Draft(
                Double.NEGATIVE_INFINITY, IntStream.range(0, values.length).toArray(), values, most);
    }
}
