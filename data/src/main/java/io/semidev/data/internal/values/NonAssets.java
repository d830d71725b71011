package io.semidev.data.internal.values;

import io.semidev.data.ReadOptions;
import io.semidev.data.internal.dates.Grid;
import io.semidev.data.internal.layout.AssetChoice;
import io.semidev.data.internal.notation.Lexicon;
import io.semidev.data.internal.notation.Phrase;
import io.semidev.data.internal.source.ReadCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds a rate, an index or a total among the assets. Each has less risk than they have, so it would take much of the weight. */
final class NonAssets {
    private static final int FEWEST_PERIODS = 8;

    /** Returns change their sign in every second period. A rate keeps it for years. */
    private static final int PERIODS_PER_SIGN_CHANGE = 10;

    /** Of the others' typical change from one period to the next. */
    private static final double STEADY = 0.2;

    private static final int ASSETS_COMPARED = 25;

    /** Allows for a total that was rounded for display. */
    private static final double TOTAL_TOLERANCE = 1e-3;

    /** Funds that track one index are all near their mean, but not so much nearer than to one another. */
    private static final double SHARE_OF_SPREAD = 0.02;

    private NonAssets() {}

    /** For the returns that are kept. {@code totals} are those that the source's own numbers showed. */
    static void warn(Grid grid, List<String> totals) {
        List<String> names = new ArrayList<>(grid.names());
        doubt(grid, ReadCode.STEADY_RATE, names, steady(grid)::contains);
        doubt(grid, ReadCode.NAMED_RATE, names, name -> Lexicon.RATE.has(name) || Phrase.RATE.isIn(name));
        Predicate<String> index = name -> Lexicon.INDEX.has(name) || Phrase.INDEX.isIn(name);
        // Among indices alone, each stands for a class of assets.
        if (!names.stream().allMatch(index)) {
            doubt(grid, ReadCode.INDEX_COLUMN, names, index);
        }
        if (names.size() > 2) {
            doubt(
                    grid,
                    ReadCode.TOTAL_COLUMN,
                    names,
                    name -> totals.contains(name) || Lexicon.isTotal(name) || Lexicon.AVERAGE.has(name));
        }
    }

    /** Takes the suspects out of the names. One that the user has named is no doubt. */
    private static void doubt(Grid grid, ReadCode code, List<String> names, Predicate<String> suspect) {
        ReadOptions options = grid.source().options();
        List<String> found = names.stream()
                .filter(suspect)
                .filter(name -> !AssetChoice.mentions(options.assets(), name)
                        && !AssetChoice.mentions(options.benchmark().stream().toList(), name))
                .toList();
        if (!found.isEmpty()) {
            names.removeAll(Set.copyOf(found));
            String listed = String.join(",", found.subList(0, Math.min(found.size(), ASSETS_COMPARED)));
            grid.source().warn(code, found, ReadCode.SAY_IF_ASSET.of(listed));
        }
    }

    /** The first or the last column, if in the source's own numbers it is the sum or the mean of the others. */
    static List<String> totals(Grid grid) {
        return IntStream.of(0, grid.assets() - 1)
                .filter(asset ->
                        grid.assets() > 2 && (isTotal(grid, asset, 1) || isTotal(grid, asset, grid.assets() - 1)))
                .mapToObj(grid::name)
                .toList();
    }

    private static boolean isTotal(Grid grid, int total, int divisor) {
        int matches = 0;
        for (int period = 0; period < grid.periods(); period++) {
            double sum = 0;
            double size = 0;
            double spread = 0;
            for (int asset = 0; asset < grid.assets(); asset++) {
                double value = asset == total ? 0 : grid.column(asset)[period] / divisor;
                sum += value;
                size += Math.abs(value);
                spread = Math.max(spread, Math.abs(grid.column(asset)[period] - grid.column(total)[period]));
            }
            double miss = Math.abs(grid.column(total)[period] - sum);
            if (miss > Math.min(TOTAL_TOLERANCE * size, SHARE_OF_SPREAD * spread)) {
                return false;
            }
            matches += miss < spread ? 1 : 0;
        }
        return matches >= FEWEST_PERIODS;
    }

    private static Set<String> steady(Grid grid) {
        List<Integer> suspects = new ArrayList<>();
        double[] steps = new double[ASSETS_COMPARED];
        int compared = 0;
        for (int asset = 0; asset < grid.assets(); asset++) {
            if (keepsItsSign(grid.column(asset))) {
                suspects.add(asset);
            } else if (compared < steps.length) {
                steps[compared++] = meanStep(grid.column(asset));
            }
        }
        double usual = Profile.median(steps, compared);
        return suspects.stream()
                .filter(asset -> meanStep(grid.column(asset)) < STEADY * usual)
                .map(grid::name)
                .collect(Collectors.toSet());
    }

    private static boolean keepsItsSign(double[] column) {
        int changes = 0;
        int present = 0;
        double previous = 0;
        for (int i = 0; i < column.length && changes <= column.length / PERIODS_PER_SIGN_CHANGE; i++) {
            double value = column[i];
            if (Math.abs(value) > 0) {
                present++;
                changes += value * previous < 0 ? 1 : 0;
                previous = value;
            }
        }
        return present >= FEWEST_PERIODS && changes <= present / PERIODS_PER_SIGN_CHANGE;
    }

    private static double meanStep(double[] column) {
        double sum = 0;
        int count = 0;
        for (int i = 1; i < column.length; i++) {
            double step = Math.abs(column[i] - column[i - 1]);
            if (!Double.isNaN(step)) {
                sum += step;
                count++;
            }
        }
        return sum / Math.max(1, count);
    }
}
