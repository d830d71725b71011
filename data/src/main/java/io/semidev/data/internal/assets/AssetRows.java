package io.semidev.data.internal.assets;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.data.accounts.AccountCode;
import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.format.CellRows;
import io.semidev.data.internal.notation.Cell;
import io.semidev.data.internal.notation.Lexicon;
import io.semidev.data.internal.notation.NumberText;
import io.semidev.data.internal.notation.Phrase;
import io.semidev.data.internal.profile.ColumnProfile;
import io.semidev.data.internal.profile.FoundTable;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import io.semidev.data.internal.source.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One table of assets, without its notes and totals. An asset may have several rows. */
public final class AssetRows {
    /** The title of a part of the table, or a line of prose. An asset with nothing beside it is a single word. */
    private static final Pattern PROSE = Pattern.compile("^(#|```|\\*)|[\\s:]");

    /** The apostrophe that keeps a spreadsheet from taking a name for a formula, as in the files that semidev writes. */
    private static final Pattern GUARD = Pattern.compile("^'(?=[-+=@])");

    private static final int LONGEST_TICKER = 4;

    private final Source source;
    private final FoundTable table;
    private final int key;
    private final Optional<Character> decimalMark;
    private final List<Integer> nameColumns;
    private final Totals totals;

    AssetRows(CellRows file, FoundTable found) {
        source = file.source();
        CellRow header = AssetFinder.header(found);
        key = keyOf(new FoundTable(
                found.header(),
                found.rows().stream().filter(row -> !row.isNote()).toList()));
        int[] others = IntStream.range(0, header.filled())
                .filter(column -> column != key && !header.cell(column).isEmpty())
                .toArray();
        // pandas heads a series that has no name with a 0.
        boolean isSeries = others.length == 1
                && header.cell(others[0]).equals("0")
                && (header.cell(key).isEmpty() || AssetHeadings.namesAssets(header.cell(key)));
        if (!isSeries
                && IntStream.of(others).allMatch(column -> header.at(column).isNumber())) {
            throw source.error(header.place(0), AccountCode.ASSETS_WITHOUT_HEADER);
        }
        nameColumns = IntStream.concat(
                        IntStream.of(key),
                        IntStream.of(others).filter(column -> AssetHeadings.namesAssets(header.cell(column))))
                .boxed()
                .toList();
        List<CellRow> body = withoutNotes(found.rows());
        if (body.isEmpty()) {
            throw source.error(header.place(0), AccountCode.NO_ASSET_ROWS);
        }
        decimalMark = decimalMark(body, others, file.delimiter());
        totals = new Totals(this, body, others);
        table = new FoundTable(found.header(), checked(totals.otherRows(), header), header.filled());
        CellRows.requireDecoded(body.stream().map(CellRow::text), source);
    }

    private AssetRows(AssetRows whole, List<CellRow> rows) {
        source = whole.source;
        table = new FoundTable(whole.table.header(), rows, whole.table.columns().size());
        key = whole.key;
        decimalMark = whole.decimalMark;
        nameColumns = whole.nameColumns;
        totals = whole.totals;
    }

    /** Some of its rows, read as all of them are. */
    public AssetRows only(List<CellRow> rows) {
        return new AssetRows(this, rows);
    }

    /** The column that dates each row, if one is headed so. */
    public Optional<ColumnProfile> dateColumn() {
        return otherColumns().stream().filter(AssetRows::isHeadedDate).findFirst();
    }

    private static boolean isHeadedDate(ColumnProfile column) {
        return Text.key(column.heading()).equals("date");
    }

    /** Those of the other columns that say something about an asset. */
    public List<ColumnProfile> valueColumns() {
        return otherColumns().stream().filter(column -> !isHeadedDate(column)).toList();
    }

    /** The one that most numbers need, else the user's, else the one that goes with the delimiter. Empty if nothing settles it. */
    private Optional<Character> decimalMark(List<CellRow> body, int[] columns, char delimiter) {
        List<String> cells = body.stream()
                .flatMap(row -> IntStream.of(columns).mapToObj(row::at))
                .filter(Cell::isNumber)
                .map(Cell::text)
                .toList();
        long points = cells.stream()
                .filter(cell -> Double.isNaN(NumberText.parse(cell, ',')))
                .count();
        long commas = cells.stream()
                .filter(cell -> Double.isNaN(NumberText.parse(cell, '.')))
                .count();
        if (points + commas > 0) {
            return Optional.of(commas > points ? ',' : '.');
        }
        // A sheet's numbers come with a point, and where the comma is the decimal mark it does not separate cells.
        boolean hasPoint = delimiter == ',' || delimiter == CellRows.SHEET;
        return source.options().decimalMark().or(() -> hasPoint ? Optional.of('.') : Optional.empty());
    }

    /** Without a heading that says so, the assets are in the first column that is not the row numbers of pandas or R, nor the date. */
    private int keyOf(FoundTable found) {
        ColumnProfile first = found.column(found.margin());
        boolean numbered = first.heading().isEmpty()
                && first.countsRows()
                && found.columns().size() > first.index() + 2;
        return source.options()
                .assetColumn()
                .map(name -> found.named(name, source))
                .or(() -> AssetHeadings.key(found))
                .map(ColumnProfile::index)
                .orElse(first.index()
                        + (numbered || (isHeadedDate(first) && found.columns().size() > first.index() + 2) ? 1 : 0));
    }

    private List<CellRow> withoutNotes(List<CellRow> rows) {
        int lastNumbers = IntStream.range(0, rows.size())
                .filter(index -> rows.get(index).hasNumber())
                .max()
                .orElse(-1);
        List<CellRow> body = new ArrayList<>();
        boolean inFooter = false;
        for (int index = 0; index < rows.size(); index++) {
            CellRow row = rows.get(index);
            inFooter |= lastNumbers >= 0 && index > lastNumbers && row.afterBlank();
            // Among rows of numbers, words that name no asset are units or remarks.
            boolean isRemark =
                    lastNumbers >= 0 && !row.hasValues() && name(row, key).isEmpty();
            boolean isNote = (inFooter || (row.isNote() && !row.hasValues())) && !mayName(row);
            if (!isRemark && !isNote) {
                body.add(row);
            }
        }
        return body;
    }

    /** Equities titles a part of the table, though it is a single word. NET and ALL are tickers. */
    private boolean mayName(CellRow row) {
        String cell = row.cell(key);
        return !cell.isEmpty()
                && !PROSE.matcher(row.cell(row.firstFilled())).find()
                && !(cell.length() > LONGEST_TICKER && Lexicon.SCOPE.has(cell));
    }

    private List<CellRow> checked(List<CellRow> rows, CellRow header) {
        for (CellRow row : rows) {
            if (row.filled() > header.filled()) {
                throw source.error(
                        row.place(header.filled()),
                        ReadCode.ROW_TOO_LONG,
                        row.filled(),
                        true,
                        header.filled(),
                        row.cell(row.filled() - 1));
            } else if (name(row, key).isEmpty()) {
                throw source.error(row.place(key), ReadCode.ROW_WITHOUT_ASSET);
            }
        }
        return rows;
    }

    public Source source() {
        return source;
    }

    /** The profiles of the columns, over {@link #rows()}. */
    public FoundTable profile() {
        return table;
    }

    public List<CellRow> rows() {
        return table.rows();
    }

    public Totals totals() {
        return totals;
    }

    /** The column that names the assets, as far as the file alone can tell. */
    public int key() {
        return key;
    }

    /** The key, and the columns whose headings say that they name the assets too. */
    public List<Integer> nameColumns() {
        return nameColumns;
    }

    /** The column that {@link io.semidev.data.ReadOptions#withValueColumn} names. */
    public Optional<ColumnProfile> givenColumn() {
        return source.options().valueColumn().map(name -> table.named(name, source));
    }

    /** The column with the best heading of this list. */
    public Optional<ColumnProfile> headed(Lexicon headings) {
        return AssetHeadings.find(table, headings);
    }

    /** Those with a heading, but for the key. */
    public List<ColumnProfile> otherColumns() {
        return table.columns().stream()
                .filter(column -> column.index() != key && !column.heading().isEmpty())
                .toList();
    }

    /** The row's name in this column. Cash and funds often have none there, and go by the longest that they have. */
    public String name(CellRow row, int column) {
        if (isName(row.at(column))) {
            return GUARD.matcher(Text.name(row.cell(column))).replaceFirst("");
        }
        return longest(nameColumns.stream().map(row::at))
                .or(() -> longest(row.from(0).filter(cell -> Phrase.CASH.isIn(cell.text()))))
                .orElse("");
    }

    private static Optional<String> longest(Stream<Cell> cells) {
        return cells.filter(AssetRows::isName)
                .map(cell -> Text.name(cell.text()))
                .max(Comparator.comparingInt(String::length));
    }

    /** NA and C are tickers. */
    static boolean isName(Cell cell) {
        return !cell.isGap() || (!cell.text().isEmpty() && cell.text().chars().allMatch(Character::isLetter));
    }

    /** NaN unless the cell is a finite number. 5% is 0.05. */
    public double number(CellRow row, int column) {
        row.requireCalculated(column, source);
        String cell = row.cell(column);
        if (decimalMark.isEmpty() && Math.abs(NumberText.parse(cell, '.') - NumberText.parse(cell, ',')) > 0) {
            throw source.error(row.place(column), AccountCode.UNSETTLED_DECIMAL_MARK, cell, cell.contains(","));
        }
        return written(row, column);
    }

    double written(CellRow row, int column) {
        String cell = row.cell(column);
        double value = row.at(column).isNumber() ? NumberText.parse(cell, decimalMark.orElse('.')) : Double.NaN;
        return Double.isFinite(value) ? value / (NumberText.hasPercentSign(cell) ? 100 : 1) : Double.NaN;
    }

    /** A gap's mark is blank. NA may be a region and A a rating, so letters count only in a column of numbers. */
    public String text(CellRow row, int column) {
        String cell = row.cell(column);
        boolean gap = row.at(column).isGap()
                && (cell.isEmpty()
                        || !Character.isLetter(cell.charAt(0))
                        || (cell.length() > 1 && table.column(column).isNumeric()));
        return gap ? "" : Text.name(cell);
    }

    /** What had to be assumed or left out in reading the file. */
    public List<Diagnostic> warnings() {
        return source.journal().warnings().stream()
                .map(warning -> AccountDoubt.of(warning).at(source.name()))
                .toList();
    }
}
