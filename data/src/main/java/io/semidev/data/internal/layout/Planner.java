package io.semidev.data.internal.layout;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.data.Inspection.Setting;
import io.semidev.data.ReadOptions.Layout;
import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.format.CellRows;
import io.semidev.data.internal.profile.FoundTable;
import io.semidev.data.internal.profile.Header;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Lets each layout score a table, and takes the plan of the best. */
public final class Planner {
    private Planner() {}

    /** The table with a row for each period, which it is turned into if its dates run across the header. */
    public static PeriodTable periods(FoundTable found, CellRows rows) {
        Source source = rows.source();
        Layout given = source.options().layout();
        decideHeader(found.header(), source);
        if (given == Layout.ACROSS || (given == Layout.DETECT && AcrossLayout.fits(found))) {
            source.decide(Setting.LAYOUT, name(Layout.ACROSS), ReadCode.LAYOUT_ACROSS.of(), name(Layout.WIDE));
            return AcrossLayout.turn(found, rows);
        }
        return new PeriodTable(found, rows, source);
    }

    private static void decideHeader(Header header, Source source) {
        CellRow names = header.names();
        List<CellRow> others = new ArrayList<>(header.rows());
        others.remove(names);
        String other = others.isEmpty() ? "" : Long.toString(others.get(0).line());
        Diagnostic evidence = ReadCode.HEADER_FOUND.of(names == null ? "" : names.text());
        source.decide(Setting.HEADER_ROW, names == null ? "0" : Long.toString(names.line()), evidence, other);
    }

    public static Plan plan(PeriodTable table) {
        Source source = table.source();
        Layout given = source.options().layout();
        Candidate bars = BarsLayout.claim(table);
        List<Candidate> ranked =
                Arrays.asList(WideLayout.claim(table), LongLayout.claim(table), FieldsLayout.claim(table), bars);
        ranked.sort(Comparator.comparing((Candidate candidate) -> candidate.layout() == given)
                .thenComparing(Candidate::fit)
                .reversed());
        Candidate best = ranked.get(0);
        Candidate second = ranked.get(1);
        String runnerUp = second.fit() == Candidate.Fit.NONE ? "" : name(second.layout());
        source.decide(Setting.LAYOUT, name(best.layout()), best.evidence(), runnerUp);
        if (given == Layout.DETECT && best.fit() == second.fit()) {
            throw source.error(
                    ReadCode.UNCLEAR_LAYOUT, name(best.layout()), best.evidence(), runnerUp, second.evidence());
        } else if (best.layout() != Layout.LONG
                && source.options().assetColumn().isPresent()) {
            throw source.error(ReadCode.NEEDLESS_COLUMN, name(best.layout()), true);
        } else if (best.layout() == Layout.WIDE
                && source.options().valueColumn().isPresent()) {
            throw source.error(ReadCode.NEEDLESS_COLUMN, name(best.layout()), false);
        } else if (table.labels().kind() == Labels.Kind.NUMBERS_IN_ORDER
                && source.options().dateColumn().isEmpty()
                && !table.found().columns().get(table.labels().column()).countsRows()) {
            int column = table.labels().column();
            source.warn(ReadCode.NUMBERS_AS_LABELS, column + 1, table.header().labelName(column));
        }
        if (given == Layout.DETECT && best.fit() == Candidate.Fit.PLAUSIBLE && bars.fit() == Candidate.Fit.FAINT) {
            source.warn(ReadCode.PERHAPS_BARS, bars.evidence());
        }
        return best.plan().get();
    }

    private static String name(Layout layout) {
        return layout.name().toLowerCase(Locale.ROOT);
    }
}
