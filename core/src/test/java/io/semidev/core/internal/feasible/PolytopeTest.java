package io.semidev.core.internal.feasible;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.semidev.core.Sample;
import io.semidev.core.internal.Deadline;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Two weights of at most 2, of which the second can fall to −0.5 by a variable with a minus sign, and a peak above both. */
class PolytopeTest {
    private static final double OPEN = Double.NEGATIVE_INFINITY;
    private static final int SOLD_SHORT = 2;

    private final Polytope polytope = polytope();

    private static Polytope polytope() {
        Variables variables = new Variables(2, 2, 2);
        variables.mostShort = 0.5;
        variables.add(1, -1, 0.5, 0.001, 0.02);
        variables.add(Polytope.NONE, 0, 2, 0, 0.01);
        List<SparseRows.Draft> rows = List.of(
                new SparseRows.Draft(1, new int[] {0, 1, 2}, new double[] {1, 1, -1}, 1),
                new SparseRows.Draft(OPEN, new int[] {0, 3}, new double[] {1, -1}, 0),
                new SparseRows.Draft(OPEN, new int[] {1, 2, 3}, new double[] {1, 1, -1}, 0));
        Sample sample = Sample.ofColumns(new double[][] {{0.01, 0.03}, {0.06, 0}});
        return new Polytope(sample.internal(), variables, 0, 0.005, SparseRows.of(4, rows), 1);
    }

    @Test
    void weightsAndPointsTranslateBothWays() {
        double[] point = polytope.toPoint(new double[] {1.25, -0.25});

        assertThat(point).containsExactly(1.25, 0, 0.25, 1.25);
        assertThat(polytope.toWeights(point)).containsExactly(1.25, -0.25);
        assertThat(polytope.shift(point)).isCloseTo(0.005 + 0.02 * 0.25 + 0.01 * 1.25, within(1e-17));
    }

    @Test
    void aVariableIsPricedByItsSignedColumnItsCostAndItsShift() {
        assertThat(polytope.column(SOLD_SHORT)).containsExactly(0.03, -0.03);
        assertThat(polytope.variablePrices(new double[] {3, 5}, 100))
                .containsExactly(new double[] {3, 5, -5 + 2 * 0.001 + 2, 1}, within(1e-15));
    }

    @Test
    void theBoundAndTheSearchAgreeOnTheCheapestPoint() {
        // Selling the second asset short gains 2.998 a unit, and the first asset and its peak cost 1 and 1.
        double[] costs = polytope.variablePrices(new double[] {1, 5}, 100);
        DualSimplex program = DualSimplex.over(polytope, costs);

        assertThat(program.solve(Deadline.onInterrupt())).isEqualTo(DualSimplex.Ending.SOLVED);
        assertThat(program.point()).containsExactly(new double[] {1.5, 0, 0.5, 1.5}, within(1e-15));
        assertThat(new LagrangianBound(polytope, costs, program.rowPrices()).value())
                .isCloseTo(1.5 * 2 - 0.5 * 2.998, within(1e-14));
    }
}
