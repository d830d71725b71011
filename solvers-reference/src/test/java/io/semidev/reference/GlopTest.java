package io.semidev.reference;

import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.core.Problem;
import io.semidev.core.Sample;
import io.semidev.core.Settings;
import io.semidev.core.internal.solve.CertifiedSolver;
import io.semidev.core.internal.solve.Run;
import io.semidev.core.internal.solve.Stop;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class GlopTest {
    private static void within(Settings settings, Consumer<Run> check) {
        Problem problem = Problem.of(Sample.adoptColumns(new double[][] {{0.01, -0.02, 0.03}, {0.02, 0.01, -0.01}}), 0);
        List<Run> runs = new ArrayList<>();
        CertifiedSolver.ofAnyLoss("probe", run -> {
                    runs.add(run);
                    return Stop.STALLED;
                })
                .solve(problem, settings);
        check.accept(runs.get(0));
    }

    @Test
    void aRoundGetsOnlyWhatIsLeftOfTheLimit() {
        within(Settings.defaults(), run -> assertThat(Glop.millisLeft(run)).isZero());
        within(Settings.defaults().withTimeLimit(Duration.ofHours(1)), run -> {
            double before = run.secondsLeft();
            while (run.secondsLeft() > before - 0.01) {
                LockSupport.parkNanos(1_000_000);
            }
            assertThat(Glop.millisLeft(run)).isBetween(1L, Duration.ofHours(1).toMillis() - 10);
        });
    }
}
