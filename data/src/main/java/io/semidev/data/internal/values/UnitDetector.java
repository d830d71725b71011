package io.semidev.data.internal.values;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.data.Inspection.Setting;
import io.semidev.data.ReadOptions.Input;
import io.semidev.data.internal.dates.Frequency;
import io.semidev.data.internal.dates.Grid;
import io.semidev.data.internal.notation.Phrase;
import io.semidev.data.internal.series.Clues;
import io.semidev.data.internal.source.Place;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides whether a grid holds prices, fractions or percent. Where the numbers do not settle it, it asks. */
final class UnitDetector {
    /** Values per column that settle a median, and fewer where many columns vote. */
    private static final int LARGEST_SAMPLE = 501;

    private static final int SMALLEST_SAMPLE = 31;
    private static final int SAMPLED_CELLS = 100_000;

    /** Steady positive numbers below this are as likely interest rates as prices. */
    private static final double LOWEST_USUAL_PRICE = 0.2;

    /** Positive numbers below this, which typically move by more than {@link #RESTLESS_STEP}, may be returns in percent. */
    private static final double HIGHEST_USUAL_RATE = 10;

    private static final double RESTLESS_STEP = 0.1;

    /** Percent is 100 times a fraction, and the riskiest asset of a table seldom 25 times as risky as the typical one. */
    private static final double OTHER_UNITS = 25;

    /** What even the wildest asset keeps to. */
    private static final int MOST_CRASHES = 2;

    private static final int PERIODS_PER_CRASH = 20;

    private final Grid grid;
    private final Source source;
    private final List<Profile> profiles;

    private UnitDetector(Grid grid) {
        this.grid = grid;
        this.source = grid.source();
        int sampleSize = Math.max(SMALLEST_SAMPLE, Math.min(LARGEST_SAMPLE, SAMPLED_CELLS / grid.assets()));
        this.profiles = Stream.of(grid.columns())
                .map(column -> Profile.of(column, sampleSize))
                .toList();
    }

    /** Never {@code DETECT}. For log returns, their units. */
    static Input of(Grid grid) {
        Input units = detect(grid);
        // Numbers with a percent sign have been divided already.
        Input written = grid.clues().says() == Clues.Says.PERCENT_SIGNS ? Input.PERCENT : units;
        Input given = grid.source().options().input();
        boolean prices = units == Input.PRICES;
        boolean logarithms = !prices && holdsLogReturns(grid);
        if (given == Input.DETECT
                && !logarithms
                && (prices
                        ? allSayLog(grid)
                        : headings(grid, Phrase.LOG_RETURNS) > 0
                                || 2 * headings(grid, Phrase.LOG) > Math.max(2, grid.assets()))) {
            grid.source().warn(ReadCode.LOG_RETURNS, prices);
        }
        Input shown = logarithms ? Input.LOG : given == Input.DETECT ? written : given;
        Diagnostic evidence = ReadCode.UNITS_FOUND.of(grid.clues().says() != Clues.Says.NOTHING);
        grid.source().decide(Setting.INPUT, shown.name().toLowerCase(Locale.ROOT), evidence, "");
        return units;
    }

    /** For a grid of returns: whether the user, the title or the headings say that they are logarithms. */
    static boolean holdsLogReturns(Grid grid) {
        Input given = grid.source().options().input();
        return given == Input.LOG
                || (given == Input.DETECT
                        && (Phrase.LOG_RETURNS.isIn(grid.clues().title() + " "
                                        + grid.clues().origin())
                                || headings(grid, Phrase.LOG_RETURNS) == grid.assets()
                                || allSayLog(grid)));
    }

    /** LOG is a ticker and LN an exchange, so the bare word counts only if every heading has it. */
    private static boolean allSayLog(Grid grid) {
        return grid.assets() > 1 && headings(grid, Phrase.LOG) == grid.assets();
    }

    private static long headings(Grid grid, Phrase log) {
        // Thousands of tickers are spared the expressions.
        return grid.names().stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .filter(name -> (name.contains("log") || name.contains("ln")) && log.isIn(name))
                .count();
    }

    private static Input detect(Grid grid) {
        Input given = grid.source().options().input();
        Clues.Says says = grid.clues().says();
        if (given == Input.LOG && says != Clues.Says.PERCENT && says != Clues.Says.PERCENT_SIGNS) {
            return new UnitDetector(grid).fractionOrPercent();
        } else if (given != Input.DETECT && given != Input.LOG) {
            return given;
        }
        return switch (says) {
            case PRICES -> Input.PRICES;
            case PERCENT -> Input.PERCENT;
            case PERCENT_SIGNS -> Input.RETURNS;
            case RETURNS -> new UnitDetector(grid).ofReturns();
            case NOTHING -> new UnitDetector(grid).ofAnything();
        };
    }

    private Input ofAnything() {
        int[] signed = columns(Profile::isSigned);
        int[] levels = columns(Profile::isLevel);
        if (signed.length > 0) {
            refuseLevelsAmongReturns(signed, levels);
            return fractionOrPercent();
        }
        refuseGrossReturns();
        int[] all = columns(profile -> true);
        double typical = typical(all);
        if (all.length == 0) {
            return Input.RETURNS;
        }
        if (2 * levels.length > all.length && typical >= LOWEST_USUAL_PRICE) {
            return prices(all);
        }
        if (levels.length == 0 && typical <= grid.timeline().frequency().surelyFraction) {
            source.warn(ReadCode.NO_LOSSES, ReadCode.ASK_UNITS.of());
            return Input.RETURNS;
        }
        throw source.error(firstPlace(all[0]), ReadCode.PRICES_OR_RETURNS, typical, ReadCode.ASK_UNITS.of());
    }

    /** Steady positive returns, as of Treasury bills, look just like prices. */
    private Input prices(int[] all) {
        String title = grid.clues().title();
        if (Phrase.RETURNS.isIn(title) && !Phrase.PRICES.isIn(title)) {
            throw source.error(firstPlace(all[0]), ReadCode.TITLE_SAYS_RETURNS, ReadCode.ASK_UNITS.of());
        }
        if (IntStream.of(all)
                .mapToObj(profiles::get)
                .allMatch(profile -> profile.typical() < HIGHEST_USUAL_RATE && profile.step() > RESTLESS_STEP)) {
            source.warn(ReadCode.RESTLESS_PRICES, ReadCode.ASK_UNITS.of());
        }
        return Input.PRICES;
    }

    private Input ofReturns() {
        refuseGrossReturns();
        int[] all = columns(profile -> true);
        if (typical(all) > HIGHEST_USUAL_RATE
                && columns(profile -> profile.negatives() == 0 && profile.step() < RESTLESS_STEP).length
                        == all.length) {
            source.warn(ReadCode.RETURNS_AS_INDEX);
            return Input.PRICES;
        }
        return fractionOrPercent();
    }

    private Input fractionOrPercent() {
        int[] all = columns(profile -> true);
        int[] signed = columns(Profile::isSigned);
        // Cash earns so little that its percent would pass for a fraction.
        double typical = typical(signed.length > 0 ? signed : all);
        Frequency frequency = grid.timeline().frequency();
        warnOfMixedUnits(all, signed);
        if (typical >= frequency.surelyPercent) {
            return Input.PERCENT;
        }
        if (Phrase.IN_PERCENT.isIn(grid.clues().title())
                || grid.names().stream().allMatch(Phrase.PERCENT_ENDING::isIn)) {
            if (typical <= frequency.surelyFraction) {
                source.warn(ReadCode.SMALL_PERCENT);
            }
            return Input.PERCENT;
        } else if (typical <= frequency.surelyFraction) {
            return Input.RETURNS;
        }
        if (IntStream.of(all).anyMatch(this::oftenFallsBelowMinusOne)) {
            return Input.PERCENT;
        }
        if (!holdsLogReturns(grid)) {
            throw source.error(ReadCode.AMBIGUOUS_UNITS, frequency.describe("return"), typical, 100 * typical);
        }
        // No option states the units of log returns, so the nearer reading is there to be accepted.
        boolean percent = typical * typical > frequency.surelyFraction * frequency.surelyPercent;
        source.warn(
                ReadCode.AMBIGUOUS_LOG_UNITS, frequency.describe("return"), typical, percent ? typical : 100 * typical);
        return percent ? Input.PERCENT : Input.RETURNS;
    }

    /** No simple return does as a fraction. A log return does in a fall of 64%, which happens, but not again and again. */
    private boolean oftenFallsBelowMinusOne(int asset) {
        long falls =
                Arrays.stream(grid.column(asset)).filter(value -> value < -1).count();
        return falls > Math.max(MOST_CRASHES, grid.periods() / PERIODS_PER_CRASH);
    }

    /** An interest rate is also steady and positive, but no larger than the returns beside it. */
    private void refuseLevelsAmongReturns(int[] signed, int[] levels) {
        double largest = Math.max(LOWEST_USUAL_PRICE, 5 * typical(signed));
        for (int asset : levels) {
            if (profiles.get(asset).typical() > largest && profiles.get(asset).count() > 2) {
                int odd = levels.length > signed.length ? signed[0] : asset;
                throw source.error(
                        firstPlace(odd),
                        ReadCode.PRICES_BESIDE_RETURNS,
                        grid.name(asset),
                        grid.name(signed[0]),
                        ReadCode.ASK_UNITS.of());
            }
        }
    }

    private void refuseGrossReturns() {
        int[] gross = columns(Profile::aroundOne);
        if (2 * gross.length > columns(profile -> true).length) {
            throw source.error(firstPlace(gross[0]), ReadCode.GROSS_RETURNS, typical(gross) < 10 ? 1 : 100);
        }
    }

    /** A small column that is never negative is cash, and no cause for alarm. */
    private void warnOfMixedUnits(int[] all, int[] signed) {
        if (signed.length < 2) {
            return;
        }
        double usual = typical(signed);
        for (int asset : all) {
            Profile profile = profiles.get(asset);
            double ratio = profile.typical() / usual;
            if (ratio > OTHER_UNITS || (profile.isSigned() && ratio < 1 / (1.5 * OTHER_UNITS))) {
                source.warn(ReadCode.MIXED_UNITS, grid.name(asset), profile.typical(), usual);
                return;
            }
        }
    }

    /** The assets that have numbers and pass the test. */
    private int[] columns(Predicate<Profile> test) {
        return IntStream.range(0, profiles.size())
                .filter(asset -> profiles.get(asset).count() > 0 && test.test(profiles.get(asset)))
                .toArray();
    }

    private double typical(int[] assets) {
        return Profile.median(
                IntStream.of(assets)
                        .mapToDouble(asset -> profiles.get(asset).typical())
                        .toArray(),
                assets.length);
    }

    private Place firstPlace(int asset) {
        int period = 0;
        while (Double.isNaN(grid.column(asset)[period])) {
            period++;
        }
        return grid.place(period, asset);
    }
}
