package io.semidev.data.internal.values;

import io.semidev.data.internal.dates.Grid;
import io.semidev.data.internal.notation.Lexicon;
import io.semidev.data.internal.source.ReadCode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Warns of a risk-free rate or a yield among the assets. It has next to no risk, so it takes nearly all the weight. */
final class RateColumns {
    private static final int FEWEST_PERIODS = 8;

    /** Returns change their sign in every second period. A rate keeps it for years. */
    private static final int PERIODS_PER_SIGN_CHANGE = 10;

    /** Of the others' typical change from one period to the next. */
    private static final double STEADY = 0.2;

    private static final int ASSETS_COMPARED = 25;

    private RateColumns() {}

    static void warn(Grid grid, int[] periods, int[] assets, boolean fromPrices) {
        if (periods.length < FEWEST_PERIODS) {
            return;
        }
        List<Integer> suspects = new ArrayList<>();
        double[] steps = new double[ASSETS_COMPARED];
        int compared = 0;
        for (int asset : assets) {
            if (keepsItsSign(grid.column(asset), periods)) {
                suspects.add(asset);
            } else if (compared < steps.length) {
                steps[compared++] = meanStep(grid.column(asset), periods);
            }
        }
        double usual = Profile.median(steps, compared);
        Set<String> rates = new LinkedHashSet<>();
        for (int asset : suspects) {
            double step = meanStep(grid.column(asset), periods);
            if (step < STEADY * usual
                    && IntStream.of(periods).anyMatch(period -> Math.abs(grid.column(asset)[period]) > 0)) {
                rates.add(grid.names().get(asset));
            }
        }
        warn(grid, ReadCode.STEADY_RATE, List.copyOf(rates));
        List<String> named = !fromPrices
                ? List.of()
                : IntStream.of(assets)
                        .mapToObj(grid.names()::get)
                        .filter(name -> Lexicon.RATE.has(name) && !rates.contains(name))
                        .toList();
        warn(grid, ReadCode.NAMED_RATE, named);
    }

    private static void warn(Grid grid, ReadCode code, List<String> names) {
        if (!names.isEmpty()) {
            grid.source()
                    .warn(code, names, String.join(",", names.subList(0, Math.min(names.size(), ASSETS_COMPARED))));
        }
    }

    private static boolean keepsItsSign(double[] column, int[] periods) {
        int changes = 0;
        int present = 0;
        double previous = 0;
        for (int i = 0; i < periods.length && changes <= periods.length / PERIODS_PER_SIGN_CHANGE; i++) {
            double value = column[periods[i]];
            present += Double.isNaN(value) ? 0 : 1;
            if (Math.abs(value) > 0) {
                changes += value * previous < 0 ? 1 : 0;
                previous = value;
            }
        }
        return present >= FEWEST_PERIODS && changes <= present / PERIODS_PER_SIGN_CHANGE;
    }

    private static double meanStep(double[] column, int[] periods) {
        double sum = 0;
        int count = 0;
        for (int i = 1; i < periods.length; i++) {
            double step = Math.abs(column[periods[i]] - column[periods[i - 1]]);
            if (!Double.isNaN(step)) {
                sum += step;
                count++;
            }
        }
        return sum / Math.max(1, count);
    }
}
