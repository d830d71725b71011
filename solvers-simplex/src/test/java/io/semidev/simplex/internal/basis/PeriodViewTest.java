package io.semidev.simplex.internal.basis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.semidev.core.Model;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.internal.risk.Loss;
import io.semidev.core.method.CertifiedSolver;
import io.semidev.core.method.Method;
import io.semidev.core.method.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds a band and its sums to plain loops over all periods. */
class PeriodViewTest {
    private static final int PERIODS = 900;

    @ParameterizedTest
    @CsvSource({"PAPER, 0", "PAPER, 0.004", "EXACT, 0.0001", "EXACT, 0.004"})
    void aBandHasTheTrueLossUntilAPeriodOutsideCrosses(Model model, double shift) {
        SplittableRandom random = new SplittableRandom(1);
        double[] centre = random.doubles(PERIODS, -0.02, 0.02).toArray();
        Loss loss = new Loss(shift, model == Model.EXACT ? 0.7 : 1);
        Problem problem =
                Problem.of(Sample.ofColumns(new double[][] {centre}), shift).withModel(model);
        List<Integer> crossings = new ArrayList<>();
        Method probe = run -> {
            PeriodView view = PeriodView.band(run, centre, shift, 100);
            assertThat(view.size()).isBetween(50, 200);
            for (double step : new double[] {0, 1e-4, 1e-2}) {
                double[] moved = Arrays.stream(centre)
                        .map(own -> own + step * random.nextDouble(-1, 1))
                        .toArray();
                Loss shifted = new Loss(shift + step / 2, loss.downside());
                double[] own = view.restrict(moved, shifted.radius());
                double seen = Arrays.stream(own).map(shifted::value).sum();
                double whole = Arrays.stream(moved).map(shifted::value).sum();
                crossings.add(view.crossings(moved, shifted.radius()));
                if (crossings.get(crossings.size() - 1) > 0) {
                    assertThat(seen).isLessThan(whole - 1e-9);
                } else {
                    assertThat(seen).isCloseTo(whole, within(1e-12));
                    double[] slopes = new double[PERIODS];
                    view.spreadSlopes(Arrays.stream(own).map(shifted::slope).toArray(), slopes);
                    assertThat(slopes)
                            .containsExactly(
                                    Arrays.stream(moved).map(shifted::slope).toArray(), within(0.0));
                }
            }
            return Stop.STALLED;
        };
        CertifiedSolver.ofAnyModel("probe", probe).solve(problem);
        assertThat(crossings).hasSize(3).startsWith(0, 0).last().isNotEqualTo(0);
    }
}
