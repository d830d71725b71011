package io.semidev.commands.instances;

import io.semidev.core.Sample;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A generated instance, named {@code market:3} for a scale or {@code market:360x30} for periods x assets. */
public record Generated(String name, Family family, int periods, int assets) {
    private static final Pattern NAME = Pattern.compile("(paper|market|noise):(?:(\\d{1,5})|(\\d{1,9})x(\\d{1,9}))");

    private static final int PERIODS_PER_SCALE = 200;
    private static final int ASSETS_PER_SCALE = 4000;

    /** Room beside the matrix for a solver's own arrays. */
    private static final double HEAP_MARGIN = 1.15;

    /**
     * Empty if the source is not meant as a generated instance.
     *
     * @throws IllegalArgumentException if it is, but is misspelt
     */
    public static Optional<Generated> parse(String source) {
        if (Arrays.stream(Family.values()).noneMatch(family -> source.startsWith(family.label() + ":"))) {
            return Optional.empty();
        }
        Matcher match = NAME.matcher(source);
        if (match.matches()) {
            Family family = Family.valueOf(match.group(1).toUpperCase(Locale.ROOT));
            boolean scaled = match.group(2) != null;
            int periods =
                    scaled ? PERIODS_PER_SCALE * Integer.parseInt(match.group(2)) : Integer.parseInt(match.group(3));
            int assets =
                    scaled ? ASSETS_PER_SCALE * Integer.parseInt(match.group(2)) : Integer.parseInt(match.group(4));
            if (periods >= 2 && assets >= 1) {
                return Optional.of(new Generated(source, family, periods, assets));
            }
        }
        throw InstanceCode.BAD_INSTANCE.refuse(source);
    }

    /** Refuses at once an instance of which the heap cannot hold this many copies. */
    public void checkFits(int copies) {
        double needed = HEAP_MARGIN * copies * Double.BYTES * periods * assets;
        if (needed > Runtime.getRuntime().maxMemory()) {
            long gigabytes = (long) Math.ceil(needed / (1 << 30));
            throw InstanceCode.INSTANCE_TOO_LARGE.refuse(
                    name, gigabytes, Runtime.getRuntime().maxMemory() >> 20);
        }
    }

    /** returns[asset][period]. */
    public double[][] columns(long seed) {
        return family.generate(periods, assets, seed);
    }

    /** Holds the data only once. */
    public Sample sample(long seed) {
        return Sample.adoptColumns(columns(seed));
    }

    public List<String> assetNames() {
        return IntStream.rangeClosed(1, assets).mapToObj(asset -> "A" + asset).toList();
    }

    public List<String> periodLabels() {
        return IntStream.rangeClosed(1, periods).mapToObj(String::valueOf).toList();
    }
}
