package io.semidev.bench.internal.instance;

import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.core.Model;
import io.semidev.core.Problem;
import io.semidev.core.Solution;
import io.semidev.core.Status;
import io.semidev.portfolio.Auto;
import java.util.List;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnitTest {
    private static final Instance FILE =
            Suites.ofSources(List.of("../docs/example-prices.csv")).get(0);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve",
                "exact",
                "l1",
                "short",
                "--radius 0.05% --max-weight 30%",
                "--model exact --worst-return -1%",
                "--target-return 0.1% --max-assets 3"
            })
    void aFileIsTheSameProblemInEitherUnit(String label) {
        Instance task = FILE.asLabelled(label);
        assertThat(task.workloadLabel()).isEqualTo(label);
        Solution percent = Auto.solver().solve(task.problem(1));
        Solution fraction = Auto.solver().solve(task.in(Unit.FRACTION).problem(1));
        assertThat(percent.status()).isEqualTo(Status.OPTIMAL);
        assertThat(percent.objective()).isCloseTo(100 * fraction.objective(), Percentage.withPercentage(1e-5));
    }

    @Test
    void namingTheDefaultRadiusChangesNothing() {
        Problem plain = FILE.problem(1);
        Problem named = FILE.withFlags(List.of("--radius", "0.15%")).problem(1);
        assertThat(named.radius()).isEqualTo(plain.radius()).isEqualTo(0.15);
        assertThat(named.model()).isEqualTo(Model.PAPER);
        assertThat(named.returnFloor()).isEqualTo(plain.returnFloor());
        assertThat(named.sample().semiDeviation(0)).isEqualTo(plain.sample().semiDeviation(0));
    }
}
