package io.semidev.simplex.internal.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.semidev.core.Constraints;
import io.semidev.core.KernelChoice;
import io.semidev.core.LinearLimit;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.core.method.Method;
import io.semidev.core.method.Run;
import io.semidev.core.method.Stop;
import io.semidev.solvers.ExactModel;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pivots on seeded problems, and after each pivot rebuilds from nothing what the basis has only updated. */
class BasisTest {
    private static final int ASSETS = 12;
    private static final int PERIODS = 40;

    @ParameterizedTest
    @CsvSource({"1, MAX, SCALAR", "2, MAX, VECTOR", "3, L1, SCALAR", "4, L1, VECTOR", "5, MAX, SCALAR", "6, L1, SCALAR"
    })
    void updatesMatchAFreshFactorisation(long seed, Norm norm, KernelChoice kernels) {
        withBasis(seed, norm, kernels, (run, basis) -> {
            int pivots = 0;
            for (int slot = steepest(basis); slot != Tableau.NO_SLOT; slot = steepest(basis)) {
                basis.pivot(slot);
                pivots++;
                assertThat(Invariants.hold(basis)).isTrue();
                assertMatchesInverse(basis);
                assertMatchesPoint(run, basis);
            }
            assertThat(pivots).isGreaterThan(5);
        });
    }

    @Test
    void aBrokenInvariantIsNamed() {
        withBasis(1, Norm.MAX, KernelChoice.SCALAR, (run, basis) -> {
            basis.hinges.slopes[0] += 1;
            assertThatThrownBy(() -> Invariants.hold(basis)).hasMessageContaining("the slopes follow the sides");
        });
    }

    private static void withBasis(long seed, Norm norm, KernelChoice kernels, BiConsumer<Run, Basis> check) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] returns = new double[ASSETS][];
        Arrays.setAll(returns, asset -> random.doubles(PERIODS, -0.05, 0.06).toArray());
        double[] group = IntStream.range(0, ASSETS)
                .mapToDouble(asset -> asset % 3 == 0 ? 1 : 0)
                .toArray();
        double[] holdings = IntStream.range(0, ASSETS)
                .mapToDouble(asset -> asset < 4 ? 0.25 : 0)
                .toArray();
        Problem problem = Problem.of(Sample.adoptColumns(returns), 0.004)
                .withNorm(norm)
                .withMaxWeight(0.3)
                .withConstraints(Constraints.none()
                        .withLimits(List.of(LinearLimit.between(0.4, group, 0.6)))
                        .withHoldings(holdings)
                        .withMaxTurnover(1.1)
                        .withTradePenalty(0.0002));
        Method probe = run -> {
            double[] point = run.set().polytope().toPoint(run.set().initialVertex());
            PeriodView view = PeriodView.all(run);
            check.accept(
                    run,
                    Crash.build(
                            run,
                            new WorkingSet(
                                    run,
                                    view,
                                    point,
                                    IntStream.range(0, point.length).toArray()),
                            run.loss(),
                            new double[PERIODS],
                            new double[0]));
            return Stop.STALLED;
        };
        Solution ended = ExactModel.solver("probe", probe)
                .takingGeneralProblems()
                .solve(problem, Settings.defaults().withKernels(kernels));
        assertThat(ended.status()).as("the probe ran").isEqualTo(Status.FAILED);
    }

    private static int steepest(Basis basis) {
        return IntStream.range(0, basis.tableau.slots())
                .filter(slot -> basis.improvementRate(slot) > 1e-9)
                .boxed()
                .max(Comparator.comparingDouble(
                        slot -> basis.improvementRate(slot) / Math.sqrt(basis.tableau.norms[slot])))
                .orElse(Tableau.NO_SLOT);
    }

    /** The fixed items are a square system in the working variables, and the tableau is part of its inverse. */
    private static void assertMatchesInverse(Basis basis) {
        Tableau tableau = basis.tableau;
        WorkingSet working = basis.working;
        SimpleMatrix system = new SimpleMatrix(working.size, working.size);
        for (int slot = 0; slot < working.size; slot++) {
            int item = tableau.fixed[slot];
            for (int position = 0; position < working.size; position++) {
                system.set(
                        slot,
                        position,
                        !Items.isVariable(item) ? tableau.coefficient(item, position) : item == position ? 1 : 0);
            }
        }
        SimpleMatrix inverse = system.invert();
        for (int slot = 0; slot < working.size; slot++) {
            double gradient = 0;
            double norm = 0;
            for (int position = 0; position < working.size; position++) {
                gradient += working.prices[position] * inverse.get(position, slot);
                norm += working.metrics[position] * Math.pow(inverse.get(position, slot), 2);
            }
            assertThat(tableau.gradient[slot]).isCloseTo(gradient, within(1e-8));
            assertThat(tableau.norms[slot]).isCloseTo(norm, withinPercentage(1e-6));
            for (int row = 0; row < tableau.basicCount; row++) {
                assertThat(tableau.rows[row][slot]).isCloseTo(inverse.get(tableau.basics[row], slot), within(1e-8));
            }
        }
    }

    private static void assertMatchesPoint(Run run, Basis basis) {
        WorkingSet working = basis.working;
        double[] residuals = basis.hinges.residuals.clone();
        double[] activities = basis.rowStates.activities.clone();
        working.store();
        double[] weights = working.polytope.toWeights(working.point);
        assertThat(run.set().contains(weights)).isTrue();
        basis.measure(run.certifier().offerWeights(weights));
        assertThat(residuals).containsExactly(basis.hinges.residuals, within(1e-12));
        assertThat(activities).containsExactly(basis.rowStates.activities, within(1e-12));
    }
}
