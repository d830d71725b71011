package io.semidev.data.internal.layout;

import io.semidev.data.Inspection.Setting;
import io.semidev.data.ReadOptions.Layout;
import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.notation.Cell;
import io.semidev.data.internal.notation.Field;
import io.semidev.data.internal.notation.Lexicon;
import io.semidev.data.internal.profile.ColumnProfile;
import io.semidev.data.internal.profile.FoundTable;
import io.semidev.data.internal.source.Place;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A row for each period and asset, as tidyquant and CRSP write it. */
final class LongLayout {
    /** A wide table may repeat a date by a slip, but not in more than one row of so many. */
    private static final int ROWS_PER_SLIP = 10;

    private final PeriodTable table;
    private final Source source;
    private final List<ColumnProfile> columns;
    private @Nullable ColumnProfile key;
    private @Nullable ColumnProfile name;
    private List<ColumnProfile> identifying = List.of();

    /** Whether the periods repeat, or a heading or the user says that the rows are assets. */
    private boolean sure;

    private LongLayout(PeriodTable table) {
        this.table = table;
        this.source = table.source();
        this.columns = new ArrayList<>(table.found()
                .columns()
                .subList(0, Math.min(table.width(), table.found().columns().size())));
        columns.removeIf(column -> table.labels().covers(column.index()));
    }

    static Candidate claim(PeriodTable table) {
        LongLayout layout = new LongLayout(table);
        // Most tables hold nothing but decimals, which name no asset.
        if (table.labels().column() >= 0
                && (table.source().options().assetColumn().isPresent()
                        || !layout.columns.stream().allMatch(ColumnProfile::hasDecimals))) {
            layout.findKey();
        }
        String heading = layout.key == null ? "" : table.found().nameOf(layout.key);
        return new Candidate(Layout.LONG, layout.fit(), ReadCode.LAYOUT_LONG.of(heading), layout::plan);
    }

    private void findKey() {
        boolean given = source.options().layout() == Layout.LONG;
        if (source.options().assetColumn().isPresent()) {
            key = table.found().named(source.options().assetColumn().get(), source);
            given = true;
        }
        boolean repeatEarly = periodsRepeat(table.found().rows());
        identifying = columns.stream()
                .filter(column -> table.header().fields() == null && identifies(column, repeatEarly))
                .toList();
        name = Lexicon.ASSET.best(identifying, ColumnProfile::heading).orElse(null);
        key = key != null
                ? key
                : Lexicon.PERMANENT_KEY
                        .best(identifying, ColumnProfile::heading)
                        .orElse(null);
        if (key != null || identifying.isEmpty()) {
            sure = key != null;
        } else if (name != null && Lexicon.TICKER.has(name.heading())) {
            key = name;
            sure = true;
        } else {
            List<CellRow> probe = table.probe(Integer.MAX_VALUE);
            sure = repeatEarly || periodsRepeat(probe);
            key = sure ? byContent(probe) : name != null ? name : firstText();
        }
        sure |= given;
    }

    private Candidate.Fit fit() {
        ColumnProfile assets = key;
        if (assets == null
                || (numeric().isEmpty() && source.options().valueColumn().isEmpty())) {
            return Candidate.Fit.NONE;
        } else if (sure) {
            return source.options().assetColumn().isPresent() ? Candidate.Fit.GIVEN : Candidate.Fit.BY_KEY;
        }
        // Text beside several unknown columns, or text that keeps changing, is a remark on a wide table.
        ColumnProfile value = byHeading(numeric());
        boolean otherAssets = numeric().stream()
                .anyMatch(column -> !column.equals(value) && !column.field().isKnown());
        boolean remarks = name == null
                && assets.cells().stream().map(Cell::text).distinct().count() > 2;
        return value == null || otherAssets || remarks ? Candidate.Fit.FAINT : Candidate.Fit.BY_KEY;
    }

    private Plan plan() {
        ColumnProfile assets = key;
        if (assets == null) {
            throw source.error(ReadCode.NO_ASSET_COLUMN, table.labels().column() < 0);
        }
        FoundTable found = table.found();
        String otherKey = identifying.stream()
                .filter(column -> !column.equals(assets))
                .map(found::nameOf)
                .findFirst()
                .orElse("");
        source.decide(
                Setting.ASSET_COLUMN,
                found.nameOf(assets),
                ReadCode.KEY_FOUND.of(assets.cells().get(0).text()),
                otherKey);
        ColumnProfile value = source.options()
                .valueColumn()
                .map(given -> found.named(given, source))
                .orElseGet(() -> value(assets));
        List<ColumnProfile> others =
                numeric().stream().filter(column -> !column.equals(value)).toList();
        source.decide(
                Setting.VALUE_COLUMN,
                found.nameOf(value),
                ReadCode.BEST_FIELD.of(value.field().isUsable() ? List.of(value.heading()) : List.of()),
                others.stream()
                        .min(Comparator.comparing(ColumnProfile::field))
                        .map(found::nameOf)
                        .orElse(""));
        ColumnProfile names = name != null && Lexicon.PERMANENT_KEY.has(assets.heading()) ? name : assets;
        Plan.Pick pick =
                pick(value).beside(others.stream().map(LongLayout::pick).toList());
        ColumnProfile delisting = found.columns().stream()
                .filter(column -> Lexicon.DELISTING_RETURN.has(column.heading()) && !column.equals(value))
                .findFirst()
                .orElse(value);
        List<Plan.Pick> picks = List.of(pick.with(Plan.Side.DELISTING, delisting));
        return new Plan(table, picks, assets.index(), names.index(), false, table.headings());
    }

    private static Plan.Pick pick(ColumnProfile column) {
        return new Plan.Pick(column, "", column.field(), column.heading());
    }

    /** By its heading if that is a field's, and otherwise as the close of a bar or a price among volumes. */
    private ColumnProfile value(ColumnProfile assets) {
        List<ColumnProfile> numeric = numeric();
        ColumnProfile value = byHeading(numeric);
        if (sure && numeric.size() > 1 && (value == null || value.field() == Field.VALUE)) {
            Bars bars = new Bars(table, assets.index());
            List<Bars.Bar> found = bars.among(numeric);
            value = !found.isEmpty() ? found.get(0).close() : value != null ? value : bars.priceAmongVolumes(numeric);
        }
        if (value == null) {
            Place place = table.place(numeric.isEmpty() ? 0 : numeric.get(0).index());
            throw source.error(
                    place,
                    ReadCode.UNCLEAR_VALUE_COLUMN,
                    numeric.stream().map(table.found()::nameOf).toList());
        }
        return value;
    }

    private List<ColumnProfile> numeric() {
        return columns.stream()
                .filter(column -> !column.equals(key) && !column.equals(name))
                .filter(column -> column.hasNumbers() || column.field().isKnown())
                .filter(column ->
                        table.header().names() == null || !column.heading().isEmpty())
                .filter(column -> !AssetChoice.mentions(source.options().exclude(), column.heading()))
                .toList();
    }

    /** The best column with a known heading, else the only one that could be meant. */
    private @Nullable ColumnProfile byHeading(List<ColumnProfile> numeric) {
        ColumnProfile best = null;
        for (ColumnProfile column : numeric) {
            if (column.field()
                    .beats(
                            best == null ? Field.UNKNOWN : best.field(),
                            source.options().input())) {
                best = column;
            }
        }
        List<ColumnProfile> unknown =
                numeric.stream().filter(column -> !column.field().isKnown()).toList();
        return best == null && unknown.size() == 1 ? unknown.get(0) : best;
    }

    /** Rows that are the same throughout do not count. */
    private boolean periodsRepeat(List<CellRow> rows) {
        Map<String, CellRow> firstRows = new HashMap<>();
        int repeats = 0;
        for (CellRow row : rows) {
            CellRow first = firstRows.putIfAbsent(table.labels().of(row), row);
            repeats += first == null || table.labels().isMissingIn(row) || first.sameCells(row) ? 0 : 1;
        }
        return repeats > rows.size() / ROWS_PER_SLIP;
    }

    /** Text, or whole numbers that repeat as prices would not. A fund called Stock or ID is no key. */
    private static boolean identifies(ColumnProfile column, boolean periodsRepeat) {
        if (column.hasDecimals() || column.field().isKnown()) {
            return false;
        }
        List<Cell> cells = column.cells();
        Cell first = cells.get(0);
        return first.isWhole()
                ? periodsRepeat
                        || cells.stream().limit(3).allMatch(cell -> cell.text().equals(first.text()))
                : !first.isSpelledDate();
    }

    /**
     * The column that tells the rows of a period apart, as a sector does not, with the fewest values, as a row number has not.
     * Between equals the heading decides, and then the order.
     */
    private @Nullable ColumnProfile byContent(List<CellRow> rows) {
        ColumnProfile best = null;
        long fewest = Long.MAX_VALUE;
        for (ColumnProfile column : identifying) {
            Set<String> values = new HashSet<>();
            Set<List<String>> pairs = new HashSet<>();
            for (CellRow row : rows) {
                values.add(AssetChoice.fold(row.cell(column.index())));
                pairs.add(List.of(row.cell(column.index()), table.labels().of(row)));
            }
            long clashes = (long) rows.size() - pairs.size();
            boolean recurs = 3L * values.size() <= 2L * rows.size();
            long cost = clashes * rows.size() + (column.equals(name) && recurs ? 0 : values.size());
            if (cost < fewest && (recurs || column.any(Cell::isWord))) {
                fewest = cost;
                best = column;
            }
        }
        return best;
    }

    private @Nullable ColumnProfile firstText() {
        return identifying.stream()
                .filter(column -> column.any(Cell::isWord)
                        && !column.any(cell -> cell.text().isEmpty()))
                .findFirst()
                .orElse(null);
    }
}
