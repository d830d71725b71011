package io.semidev.bench.internal.instance;

import io.semidev.commands.instances.Generated;
import io.semidev.reports.render.Numbers;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** Random problems, so that a solver meets shapes and mandates that nobody tuned it for. */
final class Sweep {
    private static final int MOST_RETURNS = 1_500_000;

    /** About that of one asset of the generated families. */
    private static final double VOLATILITY = 0.07;

    private final UniformRandomProvider random;

    private Sweep(long seed) {
        random = RandomSource.SPLIT_MIX_64.create(seed);
    }

    /** The same seed gives the same shape, flags and returns everywhere. */
    static Instance problem(long seed) {
        return new Sweep(seed).draw();
    }

    private Instance draw() {
        int periods = logUniform(36, 3000);
        int assets = logUniform(20, 5000);
        if (periods * assets > MOST_RETURNS) {
            return draw();
        }
        String norm = oneOf("max", "max", "l1");
        // In standard errors of an asset's mean, as on the grids of cross-validation.
        double radius = (norm.equals("l1") ? oneOf(1.0, 3.0, 10.0, 30.0) : oneOf(0.0, 0.1, 0.3, 1.0))
                * VOLATILITY
                / Math.sqrt(periods);
        List<String> flags = new ArrayList<>(List.of(
                "--model",
                oneOf("paper", "exact"),
                "--norm",
                norm,
                "--radius",
                Numbers.significant(radius, 3),
                "--target-return",
                "none"));
        if (random.nextBoolean()) {
            flags.addAll(List.of("--max-short", oneOf("30%", "500%")));
        }
        if (random.nextInt(3) == 0) {
            flags.addAll(List.of("--max-weight", Numbers.significant(random.nextDouble(2, 10) / assets, 3)));
        }
        String name = oneOf("market", "market", "market", "noise") + ":" + periods + "x" + assets;
        return Instance.of(Generated.parse(name).orElseThrow())
                .as(Workload.SWEEP)
                .withFlags(flags);
    }

    private int logUniform(int least, int most) {
        return (int) Math.round(least * StrictMath.pow((double) most / least, random.nextDouble()));
    }

    @SafeVarargs
    private <T> T oneOf(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
