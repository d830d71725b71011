package io.semidev.data.accounts;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.core.diagnostic.Refusals;
import io.semidev.data.InputException;
import io.semidev.data.ReadOptions;
import io.semidev.data.internal.assets.AssetFinder;
import io.semidev.data.internal.assets.AssetRows;
import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.notation.Lexicon;
import io.semidev.data.internal.profile.ColumnProfile;
import io.semidev.data.internal.source.Text;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A file's table of assets and their expected returns. */
public final class ForecastTable {
    private static final Pattern RATE =
            Pattern.compile("(?i)([-+]?[\\d.]+(?:e[-+]?\\d{1,3})?) ?(%)? ?(?:/ ?(?:y|yr|year)|p\\.? ?a\\.?)");

    /**
     * One forecast.
     *
     * @param value a fraction
     */
    public record Rate(double value, boolean yearly) {}

    private final AssetRows table;
    private final ColumnProfile column;
    private final boolean yearlyHeading;
    private final boolean percentHeading;

    private ForecastTable(AssetRows table) {
        this.table = table;
        column = column(table);
        yearlyHeading = Lexicon.PER_YEAR.words().stream().anyMatch(Text.key(column.heading())::contains)
                || column.heading().matches("(?i).*(/ ?y|\\bp\\.? ?a\\b).*");
        percentHeading = column.heading().matches("(?i).*(%|percent|\\bpct\\b).*");
    }

    /** Refuses a file in which a cell of the returns is neither one nor blank. */
    public static ForecastTable read(Path file, ReadOptions options) {
        AssetRows rows = AssetFinder.read(file, options).get(0);
        try {
            ForecastTable table = new ForecastTable(rows);
            rows.rows().forEach(table::rate);
            return table;
        } catch (InputException e) {
            throw Refusals.after(rows.warnings(), e);
        }
    }

    /** The one that the user names, or else the only one that could be meant. */
    private static ColumnProfile column(AssetRows table) {
        if (table.givenColumn().isPresent()) {
            return table.givenColumn().get();
        }
        for (Lexicon words : List.of(Lexicon.FORECAST, Lexicon.MEAN_RETURN)) {
            List<ColumnProfile> headed = table.valueColumns().stream()
                    .filter(other -> words.words().stream().anyMatch(Text.key(other.heading())::contains))
                    .toList();
            if (headed.size() == 1) {
                return headed.get(0);
            }
        }
        if (table.valueColumns().size() != 1) {
            throw table.source().error(AccountCode.NO_FORECAST_COLUMN, NamedRows.headings(table));
        }
        return table.valueColumns().get(0);
    }

    /** The table of each date, if it has a column of dates. */
    public Optional<Snapshots<ForecastTable>> snapshots() {
        return Snapshots.of(table).map(series -> series.map((date, rows) -> new ForecastTable(rows)));
    }

    /** The file, for messages. */
    public String name() {
        return table.source().name();
    }

    /** Under the names of these assets. One with a blank cell is left out. */
    public Map<String, Rate> matchedTo(List<String> assets, Consumer<Diagnostic> warnings) {
        NamedRows rows = NamedRows.matched(table, assets);
        table.warnings().forEach(warnings);
        rows.remarks().forEach(warnings);
        Map<String, Rate> rates = new LinkedHashMap<>();
        rows.oneEach(List.of(column), Set.copyOf(assets))
                .forEach((asset, row) -> rate(row).ifPresent(rate -> rates.put(asset, rate)));
        return rates;
    }

    private Optional<Rate> rate(CellRow row) {
        String cell = table.text(row, column.index());
        double number = table.number(row, column.index());
        double unit = percentHeading && !cell.contains("%") ? 100 : 1;
        if (!Double.isNaN(number) || cell.isEmpty()) {
            return cell.isEmpty() ? Optional.empty() : Optional.of(new Rate(number / unit, yearlyHeading));
        }
        // No return has thousands, so a comma is its decimal mark.
        Matcher yearly = RATE.matcher(cell.replace(',', '.').replace('\u2212', '-'));
        try {
            if (yearly.matches()) {
                return Optional.of(
                        new Rate(Double.parseDouble(yearly.group(1)) / (yearly.group(2) == null ? unit : 100), true));
            }
        } catch (NumberFormatException e) {
            // It is refused below, like any other text.
        }
        throw NamedRows.badCell(table, row, column, "not a return such as 0.002, 0.2% or 8%/y");
    }
}
