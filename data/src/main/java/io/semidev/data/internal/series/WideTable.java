package io.semidev.data.internal.series;

import io.semidev.core.diagnostic.Phrases;
import io.semidev.data.ReadOptions.Layout;
import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.layout.Labels;
import io.semidev.data.internal.layout.PeriodTable;
import io.semidev.data.internal.layout.Plan;
import io.semidev.data.internal.notation.NumberText;
import io.semidev.data.internal.source.MemoryBudget;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Reads a table with a row for each period and a column for each asset.  */
final class WideTable {
    private final Plan plan;
    private final PeriodTable table;
    private final Source source;
    private final DataRows data;
    private final CellReader cells;

    /** By the column that they come from. */
    private final Map<Labels, RowLabels> labels = new LinkedHashMap<>();

    private int rowsRead;

    private WideTable(Plan plan) {
        this.plan = plan;
        this.table = plan.table();
        this.source = table.source();
        this.data = new DataRows(table);
        this.cells = new CellReader(plan);
        for (Labels dates : plan.ownDates() ? table.dateColumns() : List.of(table.labels())) {
            labels.put(dates, new RowLabels(table, dates, false));
        }
    }

    static Panel read(Plan plan) {
        return new WideTable(plan).read();
    }

    private Panel read() {
        List<Plan.Pick> assets = plan.assets();
        List<AssetSeries> series = assets.stream()
                .map(asset -> new AssetSeries(asset.name(), labels(plan.labelsOf(asset)), asset))
                .toList();
        for (CellRow row = data.next(); row != null; row = data.next()) {
            add(row, series);
        }
        if (rowsRead == 0) {
            throw source.error(table.place(0), ReadCode.NO_PERIODS);
        }
        data.warnIfNotUnderstood(labels(table.labels()).texts());
        if (!table.labels().isDated()
                && source.options().layout() != Layout.WIDE
                && assets.size() > 2
                && hasYear(assets.get(0))
                && hasYear(assets.get(assets.size() - 1))) {
            source.warn(ReadCode.DATES_AS_ASSETS, assets.get(0).name());
        }
        Set<String> headings = new LinkedHashSet<>();
        for (Plan.Pick asset : assets) {
            if (!asset.heading().isEmpty()) {
                headings.add(Phrases.quote(asset.heading()));
            }
        }
        return new Panel(source, series, cells.clues(String.join(" and ", headings)), plan.excludable());
    }

    private static boolean hasYear(Plan.Pick asset) {
        return asset.name().length() > 4 && asset.name().matches("(.*\\D)?(19|20)\\d\\d(\\D.*)?");
    }

    private RowLabels labels(Labels column) {
        return Objects.requireNonNull(labels.get(column));
    }

    private void add(CellRow row, List<AssetSeries> series) {
        rowsRead++;
        labels.forEach((column, texts) -> texts.add(label(row, column), row.line()));
        table.checkWidth(row);
        cells.noteCurrency(row);
        for (AssetSeries asset : series) {
            asset.read(row, cells);
        }
        checkOtherColumns(row);
        MemoryBudget.checkGrowing(rowsRead, (long) rowsRead * series.size(), source);
    }

    private String label(CellRow row, Labels column) {
        if (plan.ownDates() && column.isMissingIn(row)) {
            return "";
        } else if (table.dateColumns().size() > 1 && !column.isData(row)) {
            throw data.damaged(row, column);
        }
        return column.column() < 0 ? Integer.toString(rowsRead) : column.of(row);
    }

    /** Refuses a row in which a column that was passed over turns out to matter, or a number has no date. */
    private void checkOtherColumns(CellRow row) {
        for (int column : table.unnamed()) {
            if (NumberText.isNumber(row.cell(column))) {
                throw source.error(row.place(column), ReadCode.UNNAMED_COLUMN, row.cell(column));
            }
        }
        if (plan.ownDates()) {
            for (Plan.Pick asset : plan.assets()) {
                Labels dates = plan.labelsOf(asset);
                if (dates.isMissingIn(row)
                        && !NumberText.isMissing(row.cell(asset.column().index()))) {
                    throw data.damaged(row, dates);
                }
            }
        } else if (table.dateColumns().size() > 1
                && source.options().dateColumn().isEmpty()) {
            for (Labels dates : table.dateColumns()) {
                if (!row.cell(dates.column()).equals(row.cell(table.labels().column()))) {
                    throw source.error(row.place(dates.column()), ReadCode.SECOND_DATE_COLUMN);
                }
            }
        }
    }
}
