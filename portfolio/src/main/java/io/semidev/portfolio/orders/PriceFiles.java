package io.semidev.portfolio.orders;

import io.semidev.data.InputException;
import io.semidev.data.ReadOptions;
import io.semidev.data.accounts.Prices;
import java.nio.file.Path;

/** Reads the prices at which shares are valued and bought. */
public final class PriceFiles {

    private PriceFiles() {}

    /** Reads a file with {@link ReadOptions#defaults()}. */
    public static Prices read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    /**
     * Reads a table of assets with a column headed {@code price}, {@code last} or {@code close}, where a blank is no price.
     * Of a history of prices, it takes each asset's last. {@link ReadOptions#withValueColumn} names any other column.
     *
     * @throws InputException if the file is neither, a price is not a positive number, or the prices are in pence or in several currencies
     */
    public static Prices read(Path file, ReadOptions options) {
        return Prices.read(file, options);
    }
}
