package io.semidev.bench.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.bench.internal.instance.Suites;
import io.semidev.core.KernelChoice;
import io.semidev.reports.results.RunSettings;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobTest {
    @ParameterizedTest
    @CsvSource({
        "auto, auto, SCALAR",
        "auto+vector, auto, VECTOR",
        "ppdssn-paper+auto, ppdssn-paper, AUTO",
        "c++, c++, SCALAR"
    })
    void aSuffixOverridesTheKernelsOfTheRun(String name, String solver, KernelChoice kernels) {
        RunSettings settings = new RunSettings(1e-6, 1e-5, 60, 1, 1, "scalar", List.of());
        Job job = new Job(Suites.ofSources(List.of("market:1")).get(0), name, settings, 1, 1);
        assertThat(job.entrant().solver()).isEqualTo(solver);
        assertThat(job.solverSettings().kernels()).isEqualTo(kernels);
    }
}
