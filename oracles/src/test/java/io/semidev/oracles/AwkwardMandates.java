package io.semidev.oracles;

import io.semidev.core.Constraints;
import io.semidev.core.LinearLimit;
import io.semidev.core.Norm;
import io.semidev.core.Problem;
import io.semidev.core.Sample;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Seeded mandates on the awkward problems' returns. The limits are laid around a hidden portfolio, so that most can be
 * met, and many only just.
 */
public final class AwkwardMandates {
    enum Trait {
        BOUNDS,
        GROUPS,
        REPEATED_ROWS,
        DEPENDENT_ROWS,
        EQUALITIES,
        RELATIVE_AND_ATTRIBUTE,
        SINGLE_POINT,
        TURNOVER,
        NO_TURNOVER,
        HOLDINGS_BREAK_LIMITS,
        PENALTY,
        CONFLICT,
        L1_NORM,
        FLOOR_AT_BEST_MEAN,
        WORST_RETURN
    }

    private static final double OPEN = Double.POSITIVE_INFINITY;

    private final SplittableRandom random;
    private final int assets;
    private final double[] hidden;
    private final double[] lower;
    private final double[] upper;
    private final List<LinearLimit> limits = new ArrayList<>();
    private Constraints trading = Constraints.none();
    private final boolean longShort;

    private AwkwardMandates(int seed, int assets, boolean longShort) {
        this.longShort = longShort;
        this.random = new SplittableRandom(~seed);
        this.assets = assets;
        hidden = portfolio();
        lower = new double[assets];
        upper = new double[assets];
        Arrays.fill(lower, longShort ? -OPEN : 0);
        Arrays.fill(upper, longShort ? OPEN : 1);
        if (longShort) {
            double shorts = -Arrays.stream(hidden).filter(weight -> weight < 0).sum();
            trading = trading.withMaxShort(Math.max(0.01, shorts + (random.nextInt(4) == 0 ? 5 : room())));
        }
    }

    /** One trait in turn, and each other with a chance of a fifth; a conflict with less. */
    public static Set<Trait> traits(int seed) {
        SplittableRandom random = new SplittableRandom(31L * seed);
        Set<Trait> traits =
                EnumSet.of(Trait.values()[seed / AwkwardProblems.Trait.values().length % Trait.values().length]);
        Stream.of(Trait.values())
                .filter(trait -> random.nextInt(
                                trait == Trait.CONFLICT || trait == Trait.SINGLE_POINT || trait == Trait.NO_TURNOVER
                                        ? 20
                                        : 5)
                        == 0)
                .forEach(traits::add);
        return traits;
    }

    /**
     * Whether the floor is at the best mean while one return is enormous. A change in the floor's last digits then moves the
     * optimum by more than the tolerance, so no second solver can confirm it.
     */
    public static boolean isBeyondAnOracle(int seed) {
        return traits(seed).contains(Trait.FLOOR_AT_BEST_MEAN)
                && AwkwardProblems.traits(seed).contains(AwkwardProblems.Trait.ENORMOUS_OUTLIER);
    }

    public static Problem problem(int seed) {
        return problem(seed, AwkwardProblems.problem(seed), false);
    }

    /** With short positions, forecasts or both. */
    public static Problem longShort(int seed) {
        Problem plain = AwkwardProblems.problem(seed);
        SplittableRandom random = new SplittableRandom(17L * seed);
        boolean forecasts = random.nextBoolean();
        double unit = plain.sample().internal().typicalSemiDeviation();
        // Forecasts are round numbers, so many of them tie.
        Sample sample = forecasts
                ? plain.sample()
                        .withMeans(random.ints(plain.sample().assets(), -3, 8)
                                .mapToDouble(tenths -> unit * tenths / 10)
                                .toArray())
                : plain.sample();
        return problem(
                seed, Problem.of(sample, plain.radius()).withModel(plain.model()), !forecasts || random.nextInt(5) > 0);
    }

    private static Problem problem(int seed, Problem plain, boolean longShort) {
        Problem base = plain.withoutReturnFloor().withMaxWeight(1);
        Set<Trait> traits = traits(seed);
        Sample sample = base.sample();
        double unit = sample.internal().typicalSemiDeviation();
        AwkwardMandates mandate = new AwkwardMandates(seed, sample.assets(), longShort);
        traits.forEach(trait -> mandate.add(trait, unit));
        Problem problem = base.withConstraints(
                mandate.trading.withBounds(mandate.lower, mandate.upper).withLimits(mandate.limits));
        if (traits.contains(Trait.L1_NORM)) {
            problem = problem.withNorm(Norm.L1).withRadius(unit * Math.pow(10, mandate.random.nextDouble(-1, 1.5)));
        }
        double mean = IntStream.range(0, sample.assets())
                .mapToDouble(asset -> mandate.hidden[asset] * sample.mean(asset))
                .sum();
        if (traits.contains(Trait.WORST_RETURN)) {
            problem = problem.withWorstReturnFloor(
                    mean - problem.norm().shift(problem.radius(), mandate.hidden) - unit * mandate.room());
        }
        if (traits.contains(Trait.FLOOR_AT_BEST_MEAN)) {
            return problem.withReturnFloor(problem.bestMean().orElse(mean));
        }
        return mandate.random.nextBoolean() ? problem : problem.withReturnFloor(mean - unit * mandate.room());
    }

    private void add(Trait trait, double unit) {
        switch (trait) {
            case BOUNDS -> {
                Arrays.setAll(
                        lower,
                        asset -> longShort
                                ? signedLowerBound(hidden[asset])
                                : random.nextInt(3) == 0 ? hidden[asset] * random.nextInt(3) / 2 : 0);
                Arrays.setAll(upper, asset -> hidden[asset] + room());
            }
            case GROUPS -> partition().forEach(group -> around(group, room(), room()));
            case REPEATED_ROWS -> {
                double[] group = partition().get(0);
                double room = room();
                IntStream.of(1, 1, 3, -1)
                        .forEach(factor -> around(
                                Arrays.stream(group)
                                        .map(entry -> factor * entry)
                                        .toArray(),
                                Math.abs(factor) * room,
                                Math.abs(factor) * room));
            }
            case DEPENDENT_ROWS -> {
                List<double[]> groups = partition();
                groups.forEach(group -> around(group, 0, OPEN));
                around(
                        IntStream.range(0, assets)
                                .mapToDouble(asset -> groups.get(0)[asset] + groups.get(1)[asset])
                                .toArray(),
                        OPEN,
                        0);
                around(DoubleStream.generate(() -> 1).limit(assets).toArray(), 0, 0);
            }
            case EQUALITIES ->
                IntStream.range(0, 1 + random.nextInt(2))
                        .forEach(each -> partition().forEach(group -> around(group, 0, 0)));
            case RELATIVE_AND_ATTRIBUTE -> {
                List<double[]> groups = partition();
                around(
                        IntStream.range(0, assets)
                                .mapToDouble(asset -> groups.get(0)[asset] - 0.5 * groups.get(1)[asset])
                                .toArray(),
                        OPEN,
                        room());
                around(random.ints(assets, 0, 100).asDoubleStream().toArray(), 20 * room(), OPEN);
            }
            case SINGLE_POINT -> System.arraycopy(hidden, 0, random.nextBoolean() ? lower : upper, 0, assets);
            case TURNOVER, HOLDINGS_BREAK_LIMITS -> {
                double[] other = portfolio();
                double share = trait == Trait.TURNOVER ? 0.2 : 1;
                double invested = random.nextBoolean() ? 1 : 0.9;
                trading = trading.withHoldings(IntStream.range(0, assets)
                        .mapToDouble(asset -> invested * (hidden[asset] + share * (other[asset] - hidden[asset])))
                        .toArray());
                trading = trading.withMaxTurnover(trading.turnover(hidden) + room());
                if (trait == Trait.HOLDINGS_BREAK_LIMITS) {
                    Arrays.setAll(upper, asset -> Math.min(upper[asset], hidden[asset] + 0.02));
                }
            }
            case NO_TURNOVER -> trading = trading.withHoldings(hidden).withMaxTurnover(0);
            case PENALTY ->
                trading = (trading.hasHoldings() ? trading : trading.withHoldings(portfolio()))
                        .withTradePenalty(unit * Math.pow(10, random.nextDouble(-3, 1)));
            case CONFLICT -> partition().forEach(group -> around(group, -0.05 * random.nextDouble(-0.5, 1), OPEN));
            default -> {}
        }
    }

    private double signedLowerBound(double weight) {
        return switch (random.nextInt(3)) {
            case 0 -> -OPEN;
            case 1 -> Math.min(0, weight);
            default -> weight - room();
        };
    }

    /** None for a third of the limits, which then pass through the hidden portfolio. */
    private double room() {
        return random.nextInt(3) == 0 ? 0 : 0.15 * random.nextDouble();
    }

    private void around(double[] coefficients, double below, double above) {
        double value = IntStream.range(0, assets)
                .mapToDouble(asset -> coefficients[asset] * hidden[asset])
                .sum();
        limits.add(LinearLimit.between(value - below, coefficients, value + above));
    }

    private List<double[]> partition() {
        int count = random.nextInt(2, 7);
        int[] groups = random.ints(assets, 0, count).toArray();
        return IntStream.range(0, count)
                .mapToObj(group -> Arrays.stream(groups)
                        .mapToDouble(own -> own == group ? 1 : 0)
                        .toArray())
                .toList();
    }

    private double[] portfolio() {
        double[] longs = longOnlyPortfolio();
        if (!longShort) {
            return longs;
        }
        double[] shorts = longOnlyPortfolio();
        double leverage = random.nextInt(5) == 0 ? 0 : random.nextDouble(1.5);
        return IntStream.range(0, assets)
                .mapToDouble(asset -> longs[asset] + leverage * (longs[asset] - shorts[asset]))
                .toArray();
    }

    /** Often sparse, and often with equal weights. */
    private double[] longOnlyPortfolio() {
        double density = random.nextDouble();
        boolean equal = random.nextBoolean();
        double[] sizes = DoubleStream.generate(
                        () -> random.nextDouble() > density ? 0 : equal ? 1 : random.nextDouble())
                .limit(assets)
                .toArray();
        sizes[random.nextInt(assets)] = 1;
        double total = Arrays.stream(sizes).sum();
        return Arrays.stream(sizes).map(size -> size / total).toArray();
    }

    /** So many seeds from the first on, without those that are beyond an oracle. */
    public static IntStream seeds(int first, int count) {
        return IntStream.iterate(first, seed -> seed + 1)
                .filter(seed -> !isBeyondAnOracle(seed))
                .limit(count);
    }
}
