package io.semidev.data;

import io.semidev.core.diagnostic.Printable;
import io.semidev.core.diagnostic.Refusals;
import io.semidev.core.diagnostic.Wording;
import io.semidev.data.internal.assets.AssetFinder;
import io.semidev.data.internal.assets.AssetRows;
import io.semidev.data.internal.assets.TableCode;
import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.profile.ColumnProfile;
import io.semidev.data.internal.source.Place;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * A small table with a header and a row for each asset, such as sectors or holdings, in any format that {@link ReturnFiles}
 * reads. The assets are in the column headed asset, ticker, symbol or the like, else in the first. Titles, notes, empty rows
 * and a total are left out. Rows and columns count from 0, without the header and the assets' column. Immutable.
 */
public final class AssetTable {
    private final AssetRows table;
    private final List<ColumnProfile> columns;
    private final List<CellRow> rows;
    private final List<String> assets;

    private AssetTable(AssetRows table) {
        this.table = table;
        Map<String, CellRow> byAsset = new LinkedHashMap<>();
        for (CellRow row : table.rows()) {
            String asset = table.name(row, table.key());
            CellRow earlier = byAsset.putIfAbsent(asset, row);
            if (earlier != null && !earlier.sameCells(row)) {
                Place place = row.place(table.key());
                throw Refusals.after(
                        table.warnings(),
                        table.source()
                                .error(
                                        place,
                                        TableCode.ASSET_ROW_TWICE,
                                        asset,
                                        earlier.place(table.key()).seenFrom(place)));
            }
        }
        columns = table.otherColumns();
        rows = List.copyOf(byAsset.values());
        assets = List.copyOf(byAsset.keySet());
    }

    /** Reads a file with {@link ReadOptions#defaults()}. */
    public static AssetTable read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    /**
     * Of the options, those count that say where the table is and how it is written, and the column of the assets.
     *
     * @throws InputException if the file cannot be read, has no header or no rows, or a row names no asset or one that another row gives differently
     */
    public static AssetTable read(Path file, ReadOptions options) {
        return new AssetTable(AssetFinder.read(file, options).get(0));
    }

    /** The file, and the sheet if it has several, for messages. */
    public String name() {
        return Printable.of(table.source().name());
    }

    /** Of the columns other than the assets'. */
    public List<String> headings() {
        return columns.stream().map(ColumnProfile::heading).toList();
    }

    /** One for each row, all different. */
    public List<String> assets() {
        return assets;
    }

    /** The cell as written, trimmed and safe to print; empty if it is blank or marks a gap, as {@code #N/A} does. */
    public String text(int row, int column) {
        return table.text(rows.get(row), columns.get(column).index());
    }

    /** Empty if the cell is blank or no finite number. {@code 5%} is 0.05, and {@code $1,200.50} is 1200.5. */
    public OptionalDouble number(int row, int column) {
        double value = table.number(rows.get(row), columns.get(column).index());
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** The row's line in the file, from 1. */
    public int line(int row) {
        return Math.toIntExact(rows.get(row).line());
    }

    /** One line each: what was left out, and what had to be assumed. */
    public List<String> warnings() {
        return Wording.messages(table.warnings());
    }

    /** For the project's own modules. Not part of the public API. */
    public AssetRows internal() {
        return table;
    }
}
