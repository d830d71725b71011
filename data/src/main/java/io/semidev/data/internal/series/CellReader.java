package io.semidev.data.internal.series;

import io.semidev.data.InputException;
import io.semidev.data.ReadOptions.Input;
import io.semidev.data.internal.format.CellRow;
import io.semidev.data.internal.format.CellRows;
import io.semidev.data.internal.layout.DecimalMark;
import io.semidev.data.internal.layout.PeriodTable;
import io.semidev.data.internal.layout.Plan;
import io.semidev.data.internal.notation.Field;
import io.semidev.data.internal.notation.Lexicon;
import io.semidev.data.internal.notation.NumberText;
import io.semidev.data.internal.source.Place;
import io.semidev.data.internal.source.ReadCode;
import io.semidev.data.internal.source.Source;
import io.semidev.data.internal.source.Text;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the cells of a table into numbers or gaps, and notes the signs of percent and currency on the way. */
final class CellReader {

    private static final Pattern BESIDE_CURRENCY = Pattern.compile("[^\\p{L}\\p{Sc}]+");

    private final PeriodTable table;
    private final Source source;
    private final Input input;
    private final char decimalMark;
    private final Field field;
    private @Nullable Place firstWithPercent;
    private @Nullable Place firstWithoutPercent;
    private boolean currency;
    private final Set<String> currencies = new HashSet<>();

    /** Negative if the table has no column of currencies. */
    private final int currencyColumn;

    CellReader(Plan plan) {
        table = plan.table();
        source = table.source();
        input = source.options().input();

        decimalMark = DecimalMark.of(table.rows(), plan.columns());

        field = plan.field();

        currencyColumn = table.headings().stream()
                .map(Lexicon.CURRENCY_HEADING::has)
                .toList()
                .indexOf(true);
    }

    /** Notes the currency of a row that is read, if a column states it. */
    void noteCurrency(CellRow row) {
        if (currencyColumn >= 0
                && !Text.hasDigit(row.cell(currencyColumn))
                && !row.at(currencyColumn).isGap()) {
            currencies.add(row.cell(currencyColumn));
        }
    }

    /** For the numbers beside an asset's own. They are extras, so whatever is no number is a gap. */
    double readSide(CellRow row, int column) {
        double value = NumberText.parse(row.cell(column), decimalMark);
        return Double.isFinite(value) && value != -99.99 && value != -999 ? value : Double.NaN;
    }

    /** NaN for a gap. */
    double read(CellRow row, int column) {
        row.requireCalculated(column, source);
        String cell = row.cell(column);
        double value = cell.isEmpty() ? Double.NaN : NumberText.parse(cell, decimalMark);
        if (!Double.isFinite(value)) {
            if (NumberText.isMissing(cell)) {
                return Double.NaN;
            }
            throw notANumber(row, column, value);
        }
        if (isMissingCode(value)) {
            return Double.NaN;
        }
        boolean bare = isBare(cell);
        if (!bare && NumberText.hasPercentSign(cell)) {
            return percent(value, row, column);
        } else if (!bare && NumberText.hasCurrency(cell)) {
            currency = true;
            currencies.add(BESIDE_CURRENCY.matcher(cell).replaceAll(""));
        }
        if (firstWithoutPercent == null && value != 0) {
            firstWithoutPercent = row.place(column);
        }
        return field == Field.CRSP_PRICE ? Math.abs(value) : value;
    }

    /** Call it after the last cell. */
    Clues clues(String origin) {
        Clues.Says says = Clues.Says.NOTHING;
        if (firstWithPercent != null) {
            if (firstWithoutPercent != null && (input == Input.DETECT || input == Input.LOG)) {
                throw source.error(firstWithoutPercent, ReadCode.SOME_PERCENT_SIGNS, firstWithPercent);
            }
            says = Clues.Says.PERCENT_SIGNS;
        } else if (currency || field.isPrice()) {
            says = Clues.Says.PRICES;
        } else if (field.isReturn()) {
            says = Clues.Says.RETURNS;
        }
        if (field == Field.CRSP_PRICE) {
            source.warn(ReadCode.UNADJUSTED_PRICES);
        }
        return new Clues(says, origin, table.header().title(), currencies);
    }

    /** A quick test that spares nearly every cell the search for signs. */
    private static boolean isBare(String cell) {
        char first = cell.charAt(0);
        boolean startsBare = Text.isDigit(first) || (first == '-' && Text.isDigit(cell.charAt(1)));
        return startsBare && Text.isDigit(cell.charAt(cell.length() - 1));
    }

    private double percent(double value, CellRow row, int column) {
        if (input == Input.PRICES) {
            throw source.error(row.place(column), ReadCode.PERCENT_AS_PRICE, row.cell(column));
        }
        if (firstWithPercent == null) {
            firstWithPercent = row.place(column);
        }
        // Under PERCENT the whole table is divided later.
        return input == Input.PERCENT ? value : value / 100;
    }

    /** French's two codes anywhere, and CRSP's where its headings stand. */
    private boolean isMissingCode(double value) {
        if (value == -99.99 || value == -999) {
            return true;
        }
        if (field == Field.CRSP_PRICE) {
            return value == 0;
        }
        return field.isReturn()
                && input != Input.PERCENT
                && (value == -66 || value == -77 || value == -88 || value == -99);
    }

    private InputException notANumber(CellRow row, int column, double value) {
        String cell = row.cell(column);
        CellRows.requireDecoded(Stream.of(cell), source);
        String name = table.header().name(column);
        if (Double.isInfinite(value) || cell.toLowerCase(Locale.ROOT).matches("[+-]?(inf|infinity|\u221e)")) {
            return source.error(row.place(column), ReadCode.INFINITE_VALUE, cell, name);
        }
        return NumberText.isNumber(cell)
                ? source.error(row.place(column), ReadCode.OTHER_DECIMAL_MARK, cell, name, decimalMark == '.')
                : source.error(row.place(column), ReadCode.NOT_A_NUMBER, cell, name);
    }
}
