package io.semidev.data.internal.assets;

import io.semidev.data.InputException;
import io.semidev.data.ReadOptions;
import io.semidev.data.accounts.AccountCode;
import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.format.CellRows;
import io.semidev.data.internal.format.TableReader;
import io.semidev.data.internal.format.Unpacker;
import io.semidev.data.internal.notation.Cell;
import io.semidev.data.internal.notation.Lexicon;
import io.semidev.data.internal.notation.Phrase;
import io.semidev.data.internal.profile.ColumnProfile;
import io.semidev.data.internal.profile.FoundTable;
import io.semidev.data.internal.source.Place;
import io.semidev.data.internal.source.Source;
import io.semidev.data.internal.source.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses among the sheets and tables of a file those that list the assets. */
public final class AssetFinder implements TableReader<List<AssetRows>> {
    /** How far below the top of a sheet its header may lie. */
    private static final int HEADER_REACH = 60;

    private final Lexicon[] amounts;
    private boolean takesAnySheet;
    private boolean passedOverSheet;

    private AssetFinder(Lexicon[] amounts) {
        this.amounts = amounts;
    }

    /**
     * The best table, and then any that continue it with other assets under other headings.
     *
     * @param amounts the headings of which the table should have one, if it needs any
     */
    public static List<AssetRows> read(Path file, ReadOptions options, Lexicon... amounts) {
        AssetFinder finder = new AssetFinder(amounts);
        try {
            return Unpacker.read(file, Source.of(file, options), finder);
        } catch (InputException e) {
            if (!finder.passedOverSheet) {
                throw e;
            }
            // No sheet has the right headings, so the first with any table is the one to read or to complain of.
            finder.takesAnySheet = true;
            return Unpacker.read(file, Source.of(file, options), finder);
        }
    }

    @Override
    public boolean holdsTable(CellRows rows) {
        List<CellRow> wide =
                rows.ahead(HEADER_REACH).stream().filter(row -> !row.isNote()).toList();
        boolean suits = takesAnySheet || wide.stream().anyMatch(this::couldHead);
        passedOverSheet |= !suits;
        return wide.size() > 1 && suits;
    }

    private boolean couldHead(CellRow row) {
        List<String> headings = row.cells(0);
        return !row.hasValues()
                && headings.stream().anyMatch(AssetHeadings::namesAssets)
                && (amounts.length == 0
                        || Stream.of(amounts).anyMatch(list -> headings.stream()
                                .map(AssetHeadings::bare)
                                .anyMatch(list::has)));
    }

    @Override
    public List<AssetRows> read(CellRows given) {
        CellRows rows = withCorner(upright(withSeparators(given)));
        CellRow top = rows.peek(0);
        if (top == null) {
            throw rows.source().error(new Place(1, 0), AccountCode.EMPTY_ASSET_FILE);
        }
        List<FoundTable> tables = Sections.of(rows);
        FoundTable best = tables.stream()
                .max(Comparator.comparing((FoundTable table) -> !table.rows().isEmpty())
                        .thenComparing(this::hasAmounts)
                        .thenComparing(table -> !listsTrades(table))
                        .thenComparing(table -> AssetHeadings.key(table).isPresent()
                                && !header(table).hasValues())
                        .thenComparingLong(this::kindsOfAmount)
                        .thenComparingLong(table ->
                                (long) table.rows().size() * table.columns().size()))
                .orElseThrow(() -> rows.source().error(top.place(0), AccountCode.ONE_COLUMN));
        List<AssetRows> read = new ArrayList<>(List.of(new AssetRows(rows, best)));
        for (FoundTable other : tables) {
            if (other.equals(best) || other.rows().stream().allMatch(CellRow::isNote)) {
                continue;
            }
            if (continues(other, read)) {
                read.add(new AssetRows(rows, other));
            } else if (listsMore(other, read)) {
                rows.source()
                        .warn(
                                AccountCode.OTHER_TABLE_IGNORED,
                                header(best).line(),
                                header(other).line(),
                                header(other).text());
            }
        }
        rows.warnOfCodePage(read.stream().flatMap(this::shownNames).toList());
        return read;
    }

    /** Beside amounts, only the assets' names are used. In a table of groups any word may be. */
    private Stream<String> shownNames(AssetRows table) {
        return table.rows().stream()
                .flatMap(row -> amounts.length > 0
                        ? Stream.of(table.name(row, table.key()))
                        : row.from(0).filter(Cell::isWord).map(Cell::text));
    }

    static CellRow header(FoundTable table) {
        return Objects.requireNonNull(table.header().names());
    }

    private boolean hasAmounts(FoundTable table) {
        return kindsOfAmount(table) > 0;
    }

    /** Positions have values beside their shares, where most other tables of a statement have one of the two. */
    private long kindsOfAmount(FoundTable table) {
        return Stream.of(amounts)
                .filter(list -> AssetHeadings.find(table, list)
                        .filter(ColumnProfile::hasNumbers)
                        .isPresent())
                .count();
    }

    private static boolean listsTrades(FoundTable table) {
        return AssetHeadings.find(table, Lexicon.TRADE).isPresent();
    }

    /** As a table of funds continues one of stocks. A list of the ten largest holdings does not, since it repeats assets. */
    private boolean continues(FoundTable other, List<AssetRows> read) {
        Optional<ColumnProfile> key = AssetHeadings.key(other)
                .filter(column -> Lexicon.TICKER.has(column.heading()) || Lexicon.SECURITY_CODE.has(column.heading()));
        Set<String> known = read.stream()
                .flatMap(table -> table.rows().stream().map(row -> table.name(row, table.key())))
                .collect(Collectors.toSet());
        return hasAmounts(other)
                && !listsTrades(other)
                && key.filter(column -> !column.any(cell -> known.contains(cell.text())))
                        .isPresent();
    }

    /** Whether a table has amounts that those read lack. Trades, the largest holdings and sums by sector have none. */
    private boolean listsMore(FoundTable other, List<AssetRows> read) {
        if (!hasAmounts(other) || listsTrades(other) || header(other).hasValues()) {
            return false;
        }
        Optional<ColumnProfile> key = AssetHeadings.key(other);
        List<CellRow> known =
                read.stream().flatMap(table -> table.rows().stream()).toList();
        if (key.isEmpty()
                && Lexicon.list("breakdown")
                        .contains(Text.key(other.column(other.margin()).heading()))) {
            return other.rows().stream().anyMatch(AssetFinder::namesCash)
                    && known.stream().noneMatch(AssetFinder::namesCash);
        }
        int names = key.map(ColumnProfile::index).orElse(other.margin());
        Map<String, List<CellRow>> byCell = new HashMap<>();
        known.forEach(row -> row.cells(0).forEach(cell -> byCell.computeIfAbsent(cell, any -> new ArrayList<>())
                .add(row)));
        return other.rows().stream()
                .filter(row -> row.hasNumber()
                        && !Totals.mentionsTotal(row.cell(names))
                        && !row.cell(names).isEmpty())
                .anyMatch(row -> byCell.getOrDefault(row.cell(names), List.of()).stream()
                        .noneMatch(twin -> sharesAnAmount(other, row, twin)));
    }

    private static boolean namesCash(CellRow row) {
        return row.cells(0).stream().anyMatch(Phrase.CASH::isIn);
    }

    private boolean sharesAnAmount(FoundTable table, CellRow row, CellRow twin) {
        return Stream.of(amounts)
                .flatMap(list -> AssetHeadings.find(table, list).stream())
                .anyMatch(column -> twin.cells(0).contains(row.cell(column.index())));
    }

    /** Spaces separate the cells if nothing else does, and they give each line as many. */
    private static CellRows withSeparators(CellRows rows) {
        List<CellRow> top = rows.ahead(HEADER_REACH);
        boolean spaced = top.stream().allMatch(row -> row.width() == 1)
                && top.stream()
                                .map(row -> row.splitAtSpaces().width())
                                .distinct()
                                .count()
                        == 1;
        return spaced ? rows.with(rest(rows).map(CellRow::splitAtSpaces).iterator()) : rows;
    }

    /** Turns a table whose assets run across the header, above one row of amounts. */
    private static CellRows upright(CellRows rows) {
        List<CellRow> top = rows.ahead(3);
        if (top.size() != 2
                || top.get(0).filled() < 3
                || top.get(0).filled() != top.get(1).filled()) {
            return rows;
        }
        CellRow amounts = top.get(1);
        boolean headed = Lexicon.AMOUNT.has(amounts.cell(0));
        if ((!headed && top.get(0).cells(0).stream().anyMatch(Lexicon.ASSET::has))
                || !amounts.from(headed ? 1 : 0).allMatch(Cell::isNumber)) {
            return rows;
        }
        List<CellRow> turned = new ArrayList<>();
        if (!headed) {
            turned.add(new CellRow(top.get(0).line(), List.of("asset", "weight")));
        }
        for (int column = 0; column < amounts.filled(); column++) {
            int original = column;
            turned.add(CellRow.ofColumn(top, column, amounts.line(), (line, row) -> top.get(Math.min(row, 1))
                    .place(original)));
        }
        return rows.with(turned.iterator());
    }

    /** R gives its row names no heading, so every row is one cell longer than the header. */
    private static CellRows withCorner(CellRows rows) {
        List<CellRow> top = rows.ahead(HEADER_REACH);
        if (top.size() < 2) {
            return rows;
        }
        CellRow header = top.get(0);
        boolean lacksCorner = !Lexicon.ASSET.has(header.cell(0))
                && !header.hasValues()
                && top.get(1).hasNumber()
                && top.stream().skip(1).allMatch(row -> row.filled() == header.width() + 1)
                && (header.width() > 1 || Lexicon.AMOUNT.has(header.cell(0)));
        return lacksCorner
                ? rows.with(Stream.concat(
                                Stream.of(header.shiftedRight()), rest(rows).skip(1))
                        .iterator())
                : rows;
    }

    private static Stream<CellRow> rest(CellRows rows) {
        return Stream.iterate(rows.next(), Objects::nonNull, previous -> rows.next());
    }
}
