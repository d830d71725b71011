package io.semidev.portfolio;

import io.semidev.data.ReadOptions;
import io.semidev.data.ReturnFiles;
import io.semidev.data.ReturnTable;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded prices with halts, blanks, late listings and delistings. NaN is no price. Asset 0 has all, so every row is a date. */
final class RandomHistory {
    static final int ROWS = 70;
    static final int ASSETS = 5;

    /** By row and asset. */
    final double[][] prices = new double[ROWS][ASSETS];

    private final boolean daily;
    private final ReadOptions options;

    RandomHistory(long seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        daily = random.nextBoolean();
        options = ReadOptions.defaults()
                .withInput(ReadOptions.Input.PRICES)
                .withAccepted("possible-split", "dates-jump")
                .withCommonDates(random.nextInt(4) > 0)
                .withMissing(random.nextInt(3) == 0 ? ReadOptions.Missing.DROP_PERIODS : ReadOptions.Missing.KEEP);
        redraw(0, random);
    }

    /** New prices and gaps from this row on. */
    void redraw(int from, Random random) {
        for (int asset = 0; asset < ASSETS; asset++) {
            double price = 20 + 100 * random.nextDouble();
            for (int row = from; row < ROWS; row++) {
                price *= Math.exp(0.05 * random.nextGaussian());
                prices[row][asset] = price;
            }
            if (asset > 0) {
                spoil(asset, from, random);
            }
        }
    }

    void spoil(int asset, int from, Random random) {
        for (int gaps = random.nextInt(3); gaps > 0; gaps--) {
            int start = from + random.nextInt(ROWS - from);
            blank(asset, start, start + (random.nextBoolean() ? 1 : 1 + random.nextInt(6)));
        }
        if (from == 0 && random.nextInt(4) == 0) {
            blank(asset, 0, random.nextInt(20));
        }
        if (random.nextInt(4) == 0) {
            blank(asset, Math.max(from, ROWS - random.nextInt(25)), ROWS);
        }
    }

    void blank(int asset, int from, int to) {
        for (int row = from; row < Math.min(ROWS, to); row++) {
            prices[row][asset] = Double.NaN;
        }
    }

    /** The first row within 17 days of the last, which is a Friday if the rows are days. */
    int pauseFrom() {
        return daily ? ROWS - 14 : ROWS - 1;
    }

    boolean hasPriceFrom(int row, int asset) {
        return IntStream.range(Math.min(row, pauseFrom()), ROWS).anyMatch(later -> !Double.isNaN(prices[later][asset]));
    }

    /** Through the reader, as a user's file would come. */
    ReturnTable read() {
        StringBuilder text = new StringBuilder("date,A0,A1,A2,A3,A4\n");
        LocalDate monday = LocalDate.of(2018, 1, 1);
        for (int row = 0; row < ROWS; row++) {
            text.append(daily ? monday.plusWeeks(row / 5).plusDays(row % 5) : monday.plusMonths(row));
            for (double price : prices[row]) {
                text.append(',').append(Double.isNaN(price) ? "" : String.valueOf(price));
            }
            text.append('\n');
        }
        return ReturnFiles.read(
                        new ByteArrayInputStream(text.toString().getBytes(StandardCharsets.UTF_8)), "history", options)
                .table();
    }
}
