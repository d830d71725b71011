package io.semidev.portfolio.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.semidev.portfolio.internal.backtest.BlockBootstrap;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class RobustnessStudyTest {
    @Test
    void holmStepsDownAndNeverFalls() {
        double[] family = {0.04, 0.01, 0.03, 0.005, 0.9};
        assertThat(Arrays.stream(family)
                        .map(p -> RobustnessStudy.holm(p, family))
                        .toArray())
                .containsExactly(new double[] {0.09, 0.04, 0.09, 0.025, 0.9}, within(1e-15));
    }

    @Test
    void theTestOfRiskRejectsAtItsLevelOnSkewedReturnsAndSeesARealEdge() {
        int rejections = 0;
        for (int trial = 0; trial < 400; trial++) {
            SplittableRandom random = new SplittableRandom(trial);
            double[] market =
                    DoubleStream.generate(random::nextExponential).limit(300).toArray();
            double[] first =
                    Arrays.stream(market).map(r -> r + random.nextExponential()).toArray();
            double[] second =
                    Arrays.stream(market).map(r -> r + random.nextExponential()).toArray();
            BlockBootstrap bootstrap = new BlockBootstrap(499, trial);
            rejections += bootstrap.ofSemiDeviations(first, second) < 0.1 ? 1 : 0;
            assertThat(bootstrap.ofSemiDeviations(
                            Arrays.stream(first).map(r -> 0.5 * r).toArray(), second))
                    .isLessThan(0.05);
        }
        assertThat(rejections).isBetween(25, 60);
    }
}
