package io.semidev.bench.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WarmUpTest {
    /** Each line has the times of all the solves that are needed, and the last one counts. */
    @ParameterizedTest
    @ValueSource(strings = {"0.5", "4.6 0.08", "9 4.5 0.3", "5 4.9", "12 6 6.1", "45"})
    void solvesAgainWhileASlowTimeIsFalling(String times) {
        List<Double> all = Stream.of(times.split(" ")).map(Double::valueOf).toList();
        Iterator<Double> solves = all.iterator();
        assertThat(WarmUp.settle(solves.next(), solves::next)).isEqualTo(all.get(all.size() - 1));
    }
}
