package io.semidev.bench.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.bench.internal.instance.Instance;
import io.semidev.bench.internal.instance.Suites;
import io.semidev.bench.internal.instance.Workload;
import io.semidev.core.Problem;
import io.semidev.core.Settings;
import io.semidev.core.Solution;
import io.semidev.core.Solver;
import io.semidev.portfolio.Auto;
import io.semidev.reference.Peers;
import io.semidev.reports.results.Row;
import io.semidev.reports.results.RunSettings;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StudyTest {
    private static Row judged(Workload workload, Solver solver) {
        Instance instance = Suites.ofSources(List.of("market:60x40")).get(0).as(workload);
        Job job = new Job(instance, "auto", new RunSettings(1e-6, 1e-5, 60, 2, 1, "auto", List.of()), 1, 1);
        Study study = new Study(solver, instance.study(1), job.solverSettings());
        study.timeOnce();
        return study.judge(job);
    }

    @ParameterizedTest
    @EnumSource(names = {"RWPI", "CV", "FRONTIER", "BACKTEST"})
    void ourSolverAndAPeerAreCertifiedThroughout(Workload workload) {
        Row own = judged(workload, Auto.solver());
        assertThat(own.status()).isEqualTo(Row.OPTIMAL);
        assertThat(own.work()).isPositive();
        assertThat(judged(workload, Peers.ojalgo()).status()).isEqualTo(Row.OPTIMAL);
    }

    @Test
    void onePoorAnswerAmongManyMakesTheRowWrong() {
        AtomicInteger calls = new AtomicInteger();
        Solver lapsing = new Misbehaving() {
            @Override
            public Solution solve(Problem problem, Settings settings) {
                return (calls.incrementAndGet() == 3 ? new Misbehaving.Poor() : Auto.solver()).solve(problem, settings);
            }
        };
        assertThat(judged(Workload.FRONTIER, lapsing).status()).isEqualTo(Row.WRONG);
    }
}
