package io.semidev.core.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.core.kernels.Selection;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SelectionTest {
    /** Few distinct values make ties, and a period or an order misleads the sample that sets the cut-off. */
    @Property(seed = "3", tries = 500)
    void findsWhatASortFinds(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 3000) int length, @ForAll @IntRange(max = 3) int kind) {
        SplittableRandom random = new SplittableRandom(seed);
        int period = random.nextInt(1, 40);
        double[] values = new double[length];
        Arrays.setAll(values, index -> switch (kind) {
            case 0 -> random.nextGaussian();
            case 1 -> random.nextInt(3) == 0 ? random.nextInt(3) : Double.POSITIVE_INFINITY;
            case 2 -> index % period;
            default -> -index;
        });
        int[] positions = new int[1 + random.nextInt(length)];

        Selection.smallest(values, length, positions.length, positions);

        double[] expected =
                Arrays.stream(values).sorted().limit(positions.length).toArray();
        assertThat(positions).doesNotHaveDuplicates();
        assertThat(Arrays.stream(positions)
                        .mapToDouble(position -> values[position])
                        .sorted()
                        .toArray())
                .isEqualTo(expected);
        assertThat(values[positions[0]]).isEqualTo(expected[expected.length - 1]);
        assertThat(Selection.atRank(values.clone(), length, expected.length - 1))
                .isEqualTo(expected[expected.length - 1]);
    }
}
