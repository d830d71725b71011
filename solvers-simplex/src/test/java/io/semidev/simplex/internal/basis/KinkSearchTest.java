package io.semidev.simplex.internal.basis;

import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.core.internal.risk.Loss;
import io.semidev.core.kernels.Algebra;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class KinkSearchTest {
    @Property(tries = 300, seed = "1")
    void stopsWhereAWalkThroughTheSortedKinksDoes(@ForAll long seed, @ForAll boolean vector) {
        SplittableRandom random = new SplittableRandom(seed);
        int periods = random.nextInt(1, 400);
        Algebra algebra = new Algebra(vector, 1);
        Hinges hinges = new Hinges(new Loss(0.1, random.nextBoolean() ? 1 : 0.7), periods, algebra);
        // Rounded numbers make many kinks tie.
        double grain = random.nextBoolean() ? 4 : 1e9;
        hinges.measure(
                random.doubles(periods, -1, 1)
                        .map(value -> Math.rint(grain * value) / grain)
                        .toArray(),
                0.1);
        hinges.assignSides(new double[periods], 0);
        double[] rates = random.doubles(hinges.count(), -1, 1)
                .map(value -> Math.rint(grain * value) / grain)
                .toArray();
        double[] sides = hinges.sides.clone();
        double descent = random.nextDouble(0.01, 0.2 * periods + 0.1);
        double limit = random.nextDouble(3);
        IntToDoubleFunction stepTo = hinge -> -hinges.residuals[hinge] / rates[hinge];
        List<Integer> sorted = IntStream.range(0, rates.length)
                .filter(hinge -> sides[hinge] * rates[hinge] < 0 && stepTo.applyAsDouble(hinge) <= limit)
                .boxed()
                .sorted(Comparator.comparingDouble(stepTo::applyAsDouble))
                .toList();
        double expected = limit;
        double slope = -descent;
        for (int index = 0; index < sorted.size() && slope < 0; index++) {
            slope += Math.abs(sides[sorted.get(index)] * rates[sorted.get(index)]);
            expected = slope < 0 ? limit : stepTo.applyAsDouble(sorted.get(index));
        }

        KinkSearch search = new KinkSearch(hinges, algebra.kernels().pivoting());
        int stop = search.advance(rates, descent, limit, 0.5);

        assertThat(search.step()).isEqualTo(expected);
        assertThat(stop == KinkSearch.NONE).isEqualTo(slope < 0);
        for (int hinge = 0; hinge < rates.length; hinge++) {
            boolean ahead = sorted.contains(hinge);
            if (!ahead || stepTo.applyAsDouble(hinge) != expected) {
                assertThat(hinges.sides[hinge])
                        .isEqualTo(ahead && stepTo.applyAsDouble(hinge) < expected ? -sides[hinge] : sides[hinge]);
            }
        }
    }
}
