package io.semidev.portfolio.orders;

import io.semidev.core.Diagnostic;
import io.semidev.data.InputException;
import io.semidev.data.ReadOptions;
import io.semidev.data.Reading;
import io.semidev.data.ReturnFiles;
import io.semidev.data.internal.assets.AssetFinder;
import io.semidev.data.internal.assets.AssetRows;
import io.semidev.data.internal.notation.Lexicon;
import io.semidev.portfolio.calendar.PeriodCalendar;
import io.semidev.portfolio.internal.accounts.PriceList;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the prices at which shares are valued and bought. */
public final class PriceFiles {

    private PriceFiles() {}

    /** Reads a file with {@link ReadOptions#defaults()}. */
    public static Map<String, Double> read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    /**
     * Reads a table of assets with a column headed {@code price}, {@code last} or {@code close}, where a blank is no price.
     * Of a history of prices, it takes each asset's last. {@link ReadOptions#withValueColumn} names any other column.
     *
     * @throws InputException if the file is neither, a price is not a positive number, or the prices are in pence or in several currencies
     */
    public static Map<String, Double> read(Path file, ReadOptions options) {
        List<AssetRows> tables;
        try {
            tables = AssetFinder.read(file, options, Lexicon.QUOTE);
        } catch (InputException e) {
            return lastOfHistory(file, options).orElseThrow(() -> e);
        }
        Optional<Map<String, Double>> last =
                PriceList.mayBeHistory(tables.get(0)) ? lastOfHistory(file, options) : Optional.empty();
        return last.orElseGet(() -> PriceList.ofTables(tables));
    }

    /** Only a dated table counts, or a list of assets with unknown headings could pass for a history. */
    private static Optional<Map<String, Double>> lastOfHistory(Path file, ReadOptions options) {
        try {
            Reading history = ReturnFiles.read(file, options.withMissing(ReadOptions.Missing.KEEP));
            return history.lastPrices().isEmpty()
                            || PeriodCalendar.of(history.table()).dates().isEmpty()
                    ? Optional.empty()
                    : Optional.of(history.lastPrices());
        } catch (InputException e) {
            if (e.diagnostic().severity() == Diagnostic.Severity.DOUBT) {
                throw e;
            }
            // What is wrong with it as a table of assets says more.
            return Optional.empty();
        }
    }
}
