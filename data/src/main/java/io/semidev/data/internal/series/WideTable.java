package io.semidev.data.internal.series;

import io.semidev.core.diagnostic.Phrases;
import io.semidev.core.kernels.Workers;
import io.semidev.data.InputException;
import io.semidev.data.ReadOptions.Layout;
import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.layout.Labels;
import io.semidev.data.internal.layout.PeriodTable;
import io.semidev.data.internal.layout.Plan;
import io.semidev.data.internal.notation.NumberText;
import io.semidev.data.internal.source.MemoryBudget;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a table with a row for each period and a column for each asset. One core splits lines while another parses numbers. */
final class WideTable {
    /** The numbers of some rows, asset after asset and then the side columns. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Block(int rows, double[] values) {}

    /** A block fits the processor's cache, and is worth handing to another thread. */
    private static final int BLOCK_CELLS = 1 << 17;

    private static final int MOST_BLOCK_ROWS = 4096;
    private static final int BLOCKS_FOR_ONE_CORE = 8;

    private final Plan plan;
    private final PeriodTable table;
    private final Source source;
    private final DataRows data;
    private final CellReader cells;

    /** By the column that they come from. */
    private final Map<Labels, RowLabels> labels = new LinkedHashMap<>();

    private final List<Block> blocks = new ArrayList<>();
    private int rowsRead;
    private boolean ended;

    /** Of the line that ended the reading. It waits, since a bad number on an earlier line comes first. */
    private @Nullable InputException failure;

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
        readBlocks();
        if (rowsRead == 0) {
            throw source.error(table.place(0), ReadCode.NO_PERIODS);
        }
        data.warnIfNotUnderstood(labels(table.labels()).texts());
        List<Plan.Pick> assets = plan.assets();
        if (!table.labels().isDated()
                && source.options().layout() != Layout.WIDE
                && assets.size() > 2
                && hasYear(assets.get(0))
                && hasYear(assets.get(assets.size() - 1))) {
            source.warn(ReadCode.DATES_AS_ASSETS, assets.get(0).name());
        }
        IntStream indices = IntStream.range(0, assets.size());
        List<AssetSeries> series = (blocks.size() > BLOCKS_FOR_ONE_CORE ? indices.parallel() : indices)
                .mapToObj(this::series)
                .toList();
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

    private void readBlocks() {
        int blockRows = Math.max(1, Math.min(MOST_BLOCK_ROWS, BLOCK_CELLS / table.width()));
        List<CellRow> rows = new ArrayList<>();
        fill(rows, blockRows);
        while (!ended) {
            List<CellRow> full = rows;
            List<CellRow> next = new ArrayList<>();
            Workers.run(2, part -> {
                if (part == 0) {
                    fill(next, blockRows);
                } else {
                    blocks.add(parse(full));
                }
            });
            rows = next;
        }
        blocks.add(parse(rows));
        if (failure != null) {
            throw failure;
        }
    }

    private void fill(List<CellRow> rows, int count) {
        try {
            while (rows.size() < count) {
                CellRow row = data.next();
                if (row == null) {
                    ended = true;
                    return;
                }
                rowsRead++;
                labels.forEach((column, texts) -> texts.add(label(row, column), row.line()));
                rows.add(row);
            }
            MemoryBudget.checkGrowing(rowsRead, (long) rowsRead * plan.assets().size(), source);
        } catch (InputException e) {
            failure = e;
            ended = true;
        }
    }

    private String label(CellRow row, Labels column) {
        if (plan.ownDates() && column.isMissingIn(row)) {
            return "";
        } else if (table.dateColumns().size() > 1 && !column.isData(row)) {
            throw data.damaged(row, column);
        }
        return column.column() < 0 ? Integer.toString(rowsRead) : column.of(row);
    }

    private Block parse(List<CellRow> rows) {
        int count = rows.size();
        Block block = new Block(count, new double[count * (plan.assets().size() + cells.sideCount())]);
        for (int row = 0; row < count; row++) {
            spread(cells.read(rows.get(row)), block.values(), row, count);
            if (cells.sideCount() > 0) {
                spread(
                        cells.readSide(rows.get(row)),
                        block.values(),
                        count * plan.assets().size() + row,
                        count);
            }
            checkOtherColumns(rows.get(row));
        }
        return block;
    }

    /** A method of its own, so that a new JVM compiles it early. */
    private static void spread(double[] numbers, double[] values, int row, int rows) {
        for (int asset = 0; asset < numbers.length; asset++) {
            values[asset * rows + row] = numbers[asset];
        }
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

    private AssetSeries series(int index) {
        Plan.Pick asset = plan.assets().get(index);
        return new AssetSeries(
                asset.name(),
                labels(plan.labelsOf(asset)),
                asset.column().index(),
                column(index),
                Extras.of(asset, side -> column(plan.assets().size() + cells.sidePlace(side))));
    }

    private double[] column(int index) {
        double[] values = new double[rowsRead];
        int row = 0;
        for (Block block : blocks) {
            System.arraycopy(block.values(), index * block.rows(), values, row, block.rows());
            row += block.rows();
        }
        return values;
    }
}
