package io.semidev.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ProblemTest {
    private final Sample sample = Sample.ofRows(new double[][] {{0.01, 0.05, 0.00}, {0.03, 0.01, 0.02}});

    @Test
    void centresTheReturns() {
        assertThat(sample.mean(1)).isCloseTo(0.03, within(1e-17));
        assertThat(sample.deviation(0, 1)).isCloseTo(-0.02, within(1e-17));
        assertThat(sample.semiDeviation(1)).isCloseTo(0.01, within(1e-17));
    }

    @Test
    void refusesReturnsThatMakeNoProblem() {
        assertThatThrownBy(() -> Sample.ofRows(new double[0][])).hasMessageContaining("empty");
        assertThatThrownBy(() -> Sample.ofRows(new double[3][0])).hasMessageContaining("empty");
        assertThatThrownBy(() -> Sample.ofRows(new double[][] {{1, 2}, {1}})).hasMessageContaining("period 2 has 1");
        assertThatThrownBy(() -> Sample.ofRows(new double[][] {{1, 2}, {Double.NaN, 3}}))
                .hasMessageContaining("asset 1 in period 2 is NaN");
        assertThatThrownBy(() -> Sample.ofRows(new double[][] {{1, Double.POSITIVE_INFINITY}}))
                .hasMessageContaining("Infinity");
    }

    @Test
    void leavesRefusedColumnsUnchanged() {
        double[][] columns = {{1, 3}, {2, Double.NaN}};
        assertThatThrownBy(() -> Sample.adoptColumns(columns)).isInstanceOf(IllegalArgumentException.class);
        assertThat(columns[0]).containsExactly(1, 3);
    }

    @Test
    void refusesParametersThatMakeNoProblem() {
        assertThatThrownBy(() -> Problem.of(sample, -0.01)).hasMessageContaining("radius");
        assertThatThrownBy(() -> Problem.of(sample, Double.NaN)).hasMessageContaining("radius");
        assertThatThrownBy(() -> Problem.of(sample, 0).withReturnFloor(Double.NaN))
                .hasMessageContaining("floor");
        assertThatThrownBy(() -> Problem.of(sample, 0).withMaxWeight(25)).hasMessageContaining("cap");
        assertThatThrownBy(() -> Settings.defaults().withTolerance(0)).hasMessageContaining("tolerance");
        assertThatThrownBy(() -> Settings.defaults().withThreads(0)).hasMessageContaining("threads");
    }

    @Test
    void knowsFeasibilityBeforeSolving() {
        Problem capped = Problem.of(sample, 0).withMaxWeight(0.6);
        assertThat(capped.bestMean().orElseThrow()).isCloseTo(0.026, within(1e-16));
        assertThat(capped.withReturnFloor(0.026).isFeasible()).isTrue();
        assertThat(capped.withReturnFloor(0.026 + 1e-12).isFeasible()).isFalse();
        assertThat(capped.withMaxWeight(1.0 / 3).isFeasible()).isTrue();
        assertThat(capped.withMaxWeight(0.333).isFeasible()).isFalse();
        assertThat(capped.withMaxWeight(1e-300).bestMean()).isEmpty();
    }

    @Test
    void slidesAWarmStart() {
        WarmStart start = WarmStart.of(new double[] {1}, new double[] {0.1, 0.2, 0.3});
        assertThat(start.slide(1).duals()).containsExactly(0.2, 0.3, 0);
        assertThat(start.slide(7).duals()).containsExactly(0, 0, 0);
    }
}
