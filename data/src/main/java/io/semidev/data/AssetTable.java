package io.semidev.data;

import io.semidev.core.internal.diagnostic.Printable;
import io.semidev.core.internal.diagnostic.Wording;
import io.semidev.data.internal.format.Opener;
import io.semidev.data.internal.format.Unpacker;
import io.semidev.data.internal.layout.AssetRows;
import io.semidev.data.internal.source.Limits;
import io.semidev.data.internal.source.Source;
import io.semidev.data.internal.source.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A small table with a header and a row for each asset, such as sectors or holdings, in any format that {@link ReturnFiles}
 * reads. The assets are in the column headed asset, ticker, symbol or the like, else in the first. Titles, notes, empty rows
 * and a total are left out. Rows and columns count from 0, without the header and the assets' column. Immutable.
 */
public final class AssetTable {
    private final AssetRows table;
    private final List<String> headings;
    private final List<String> assets;

    private AssetTable(AssetRows table) {
        this.table = table;
        this.headings = table.columns().stream()
                .map(table.header()::cell)
                .map(Text::name)
                .toList();
        this.assets = table.rows().stream()
                .map(row -> Text.name(row.cell(table.key())))
                .toList();
    }

    /** Reads a file with {@link ReadOptions#defaults()}. */
    public static AssetTable read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    /**
     * Of the options, only the table and the encoding count.
     *
     * @throws InputException if the file cannot be read, has no header or no rows, or a row names no asset or one named before
     */
    public static AssetTable read(Path file, ReadOptions options) {
        Source source = Source.of(file.toString(), options, Limits.defaults());
        return new AssetTable(
                Opener.open(file, source, (in, regular) -> Unpacker.read(in, regular, source, new AssetRows.Finder())));
    }

    /** The file, and the sheet if it has several, for messages. */
    public String name() {
        return Printable.of(table.source().name());
    }

    /** Of the columns other than the assets'. */
    public List<String> headings() {
        return headings;
    }

    /** One for each row, all different. */
    public List<String> assets() {
        return assets;
    }

    /** The cell as written, trimmed and safe to print; empty if it is blank or marks a gap, as {@code #N/A} does. */
    public String text(int row, int column) {
        return table.text(table.rows().get(row), table.columns().get(column));
    }

    /** Empty if the cell is blank or no finite number. {@code 5%} is 0.05, and {@code $1,200.50} is 1200.5. */
    public OptionalDouble number(int row, int column) {
        double value = table.number(table.rows().get(row), table.columns().get(column));
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** The row's line in the file, from 1. */
    public int line(int row) {
        return Math.toIntExact(table.rows().get(row).line());
    }

    /** One line each: what was left out, and what had to be assumed. */
    public List<String> warnings() {
        return Wording.messages(List.copyOf(table.source().journal().warnings()));
    }
}
