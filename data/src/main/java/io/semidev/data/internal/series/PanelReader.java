package io.semidev.data.internal.series;

import io.semidev.core.diagnostic.Phrases;
import io.semidev.data.Inspection.Setting;
import io.semidev.data.ReadOptions;
import io.semidev.data.ReadOptions.Input;
import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.format.CellRows;
import io.semidev.data.internal.format.TableChoice;
import io.semidev.data.internal.layout.AcrossLayout;
import io.semidev.data.internal.layout.PeriodTable;
import io.semidev.data.internal.layout.Plan;
import io.semidev.data.internal.layout.Planner;
import io.semidev.data.internal.notation.Phrase;
import io.semidev.data.internal.profile.FoundTable;
import io.semidev.data.internal.profile.Header;
import io.semidev.data.internal.profile.TableFinder;
import io.semidev.data.internal.source.Journal;
import io.semidev.data.internal.source.Limits;
import io.semidev.data.internal.source.Place;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Takes a file or a sheet through the stages: finds the chosen table, has it planned, and carries the plan out. */
public final class PanelReader {
    /** Of the first rows, for those who inspect the plan. */
    private static final int SHOWN_ROWS = 5;

    private static final int SHOWN_CELLS = 20;

    private PanelReader() {}

    /** Whether there are two rows of numbers in succession, which a cover or a page of notes has not. */
    public static boolean holdsTable(CellRows rows) {
        int run = 0;
        for (int i = 0; i < Limits.TEXT_LINES && run < 2; i++) {
            CellRow row = rows.peek(i);
            if (row == null) {
                return false;
            }
            run = row.hasNumber() ? run + 1 : 0;
        }
        return run == 2;
    }

    /**
     * Reads no further than the end of the chosen table, and parses no number of the tables before it. One of several files
     * gives {@link Panel#none} unless its table has dates.
     */
    public static Panel read(CellRows rows) {
        Source source = rows.source();
        CellRow top = rows.peek(0);
        if (source.isPart() && !holdsTable(rows)) {
            return Panel.none(source);
        } else if (top == null) {
            throw source.error(new Place(1, 0), ReadCode.EMPTY_FILE);
        }
        show(List.of(), rows);
        // A line number picks a table as well as its title does.
        String wanted = source.options().headerRow().orElse(0) > 0
                ? null
                : source.options().table().orElse(null);
        List<String> titles = new ArrayList<>();
        boolean french = false;
        for (FoundTable table = TableFinder.next(rows); table != null; table = TableFinder.next(rows)) {
            Header header = table.header();
            french |= header.above().size() > 1
                    && Phrase.FRENCH_LIBRARY.isIn(
                            header.prose().stream().map(CellRow::text).collect(Collectors.joining(" ")));
            // In French's files of factors, a blank line parts the first header from prose that is no title.
            String title = french && (header.names() == null || header.names().afterBlank()) ? "" : header.title();
            titles.add(title);
            if (wanted == null || TableChoice.matches(wanted, titles.size(), title)) {
                source.decide(Setting.TABLE, Integer.toString(titles.size()), ReadCode.TABLE_FOUND.of(title), "");
                show(header.rows(), rows);
                return french ? readFrench(table, titles.size(), title, rows) : read(table, rows, wanted == null);
            }
            skip(table, rows);
        }
        if (wanted != null && !titles.isEmpty()) {
            throw TableChoice.notFound(wanted, titles, source);
        }
        throw source.error(top.place(top.firstFilled()), ReadCode.NO_NUMBERS, top.text());
    }

    private static Panel read(FoundTable table, CellRows rows, boolean tellOfMore) {
        Source source = rows.source();
        PeriodTable periods = Planner.periods(table, rows);
        if (source.isPart() && !periods.labels().isDated()) {
            return Panel.none(source);
        }
        Plan plan = Planner.plan(periods);
        Panel panel = plan.isLong() ? LongTable.read(plan) : WideTable.read(plan);
        CellRow further = rows.peek(0);
        if (further != null && tellOfMore) {
            source.warn(ReadCode.FURTHER_TABLE, further.line());
        }
        // A name that the file has from its own is not decoded from it.
        String stem = source.stem();
        rows.warnOfCodePage(
                panel.names().stream().filter(name -> !name.equals(stem)).toList());
        return panel;
    }

    /** French's returns are in percent, and followed by tables of firm counts, sizes and ratios in the same form. */
    private static Panel readFrench(FoundTable table, int number, String title, CellRows rows) {
        boolean returns = table.header().names() != null && (number == 1 || Phrase.FRENCH_RETURNS.isIn(title));
        if (!returns && rows.source().options().input() == Input.DETECT) {
            throw rows.source().error(table.rows().get(0).place(0), ReadCode.NOT_FRENCH_RETURNS, number, title);
        }
        Panel panel = read(table, rows, false);
        return new Panel(panel.source(), panel.series(), panel.clues().fromFrench(title), panel.excludable());
    }

    /** The options are meant for another table, so only those of its dates count. */
    private static void skip(FoundTable table, CellRows rows) {
        Source source = rows.source();
        Source quiet = source.quiet()
                .with(ReadOptions.defaults()
                        .withDateFormat(source.options().dateFormat().orElse(null)));
        if (AcrossLayout.fits(table)) {
            AcrossLayout.rowsOf(table, rows, quiet);
        } else {
            new DataRows(new PeriodTable(table, rows, quiet)).skip();
        }
    }

    /** The header, which comes from the bottom, and the rows ahead. */
    private static void show(List<CellRow> header, CellRows rows) {
        Journal journal = rows.source().journal();
        if (journal.isInspected()) {
            journal.firstRows().clear();
            Stream.concat(
                            header.stream().sorted(Comparator.comparingLong(CellRow::line)),
                            rows.ahead(SHOWN_ROWS).stream())
                    .map(row -> row.cells(0).stream()
                            .limit(SHOWN_CELLS)
                            .map(Phrases::cut)
                            .toList())
                    .forEach(journal.firstRows()::add);
        }
    }
}
