package io.semidev.data.internal.layout;

import io.semidev.data.ReadOptions.Layout;
import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.notation.Field;
import io.semidev.data.internal.notation.Lexicon;
import io.semidev.data.internal.profile.ColumnProfile;
import io.semidev.data.internal.source.Place;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A column for each asset. The layouts of fields and bars end here too, once they have chosen their columns. */
final class WideLayout {
    private WideLayout() {}

    static Candidate claim(PeriodTable table) {
        List<ColumnProfile> columns = table.values();
        Source source = table.source();
        boolean aboveDates = columns.size() > 1
                && columns.size() == table.dateColumns().size()
                && columns.stream()
                        .noneMatch(column -> table.nameAboveDates(column).isEmpty());
        List<Plan.Pick> picks = new ArrayList<>();
        for (ColumnProfile column : columns) {
            if (aboveDates) {
                picks.add(new Plan.Pick(column, table.nameAboveDates(column), column.field(), column.heading()));
            } else {
                String name = table.header().names() == null
                        ? madeUpName(picks.size() + 1, columns.size(), source)
                        : column.heading();
                picks.add(new Plan.Pick(column, name, Field.UNKNOWN, ""));
            }
        }
        boolean ownDates = aboveDates && table.header().fields() == null;
        return new Candidate(
                Layout.WIDE,
                source.options().valueColumn().isPresent()
                        ? Candidate.Fit.NONE
                        : ownDates ? Candidate.Fit.CERTAIN : Candidate.Fit.PLAUSIBLE,
                ReadCode.LAYOUT_WIDE.of(columns.size()),
                () -> plan(table, picks));
    }

    private static String madeUpName(int number, int count, Source source) {
        return source.isPart() ? source.stem() + (count == 1 ? "" : " " + number) : "A" + number;
    }

    /** Applies the user's choice of assets, and leaves out columns that cannot be assets unless the user asks for them. */
    static Plan plan(PeriodTable table, List<Plan.Pick> picks) {
        Source source = table.source();
        AssetChoice choice = new AssetChoice(picks.stream().map(Plan.Pick::name).toList(), table.headings(), source);
        List<Plan.Pick> assets = new ArrayList<>();
        List<String> ignored = new ArrayList<>();
        for (Plan.Pick pick : picks) {
            if (choice.keeps(List.of(pick.name())) && (choice.asksFor(pick.name()) || canBeAsset(pick))) {
                assets.add(pick);
            } else if (choice.keeps(List.of(pick.name()))) {
                ignored.add(pick.name());
            }
        }
        if (!ignored.isEmpty()) {
            source.warn(ReadCode.COLUMNS_IGNORED, ignored);
        }
        if (assets.isEmpty() && (picks.isEmpty() || !ignored.isEmpty())) {
            throw source.error(table.place(0), ReadCode.NO_VALUE_COLUMN);
        }
        choice.requireSome(assets);
        refuseRepeatedNames(assets, table);
        boolean ownDates = table.dateColumns().size() > 1
                && table.values().stream()
                                .map(column -> table.datesBeside(column.index()).column())
                                .distinct()
                                .count()
                        == table.dateColumns().size();

        return new Plan(table, assets, -1, -1, ownDates, choice.excludable());
    }

    /** Text cannot, nor volume, nor a helper beside the dates such as the year or a row number. */
    private static boolean canBeAsset(Plan.Pick pick) {
        ColumnProfile column = pick.column();
        return !column.isText()
                && !(column.countsRows() && column.cells().size() > 2)
                && Field.of(pick.name()) != Field.VOLUME
                && !(column.isWhole() && Lexicon.namesPeriods(pick.name()));
    }

    private static void refuseRepeatedNames(List<Plan.Pick> assets, PeriodTable table) {
        CellRow names = Objects.requireNonNullElse(
                table.header().names(), table.found().rows().get(0));
        Map<String, Place> seen = new HashMap<>();
        for (Plan.Pick asset : assets) {
            Place place = names.place(asset.column().index());
            Place earlier = seen.putIfAbsent(asset.name(), place);
            if (earlier != null) {
                throw table.source().error(place, ReadCode.ASSET_TWICE, asset.name(), earlier.seenFrom(place));
            }
        }
    }
}
