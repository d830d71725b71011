package io.semidev.data;

import static io.semidev.data.InputFixtures.gzip;
import static io.semidev.data.InputFixtures.xlsx;
import static io.semidev.data.InputFixtures.zip;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Worksheet;

/** A random table of returns, saved in a random mix of the forms that must be read with no options. */
final class RandomFile {
    private enum Kind {
        FRACTIONS,
        PERCENT,
        PERCENT_SIGNS,
        PRICES
    }

    private enum Layout {
        WIDE,
        LONG_BY_DATE,
        LONG_BY_ASSET,
        YFINANCE
    }

    private static final List<String> NAMES = List.of(
            "AAPL", "BRK.B", "T", "LOW", "Nestlé", "Smith, Jones; Co", "7203.T", "S&P 500", "\"Q\" Fund", "^GSPC", "C");
    private static final List<String> DATES = List.of(
            "yyyy-MM-dd",
            "yyyyMMdd",
            "dd/MM/yyyy",
            "M/d/yyyy",
            "dd.MM.yy",
            "d-MMM-yy",
            "MMMM d, yyyy",
            "yyyy-MM-dd' 00:00:00-05:00'",
            "yyyy/MM/dd' 16:00'");

    final List<String> names;
    final List<String> labels = new ArrayList<>();

    /** By asset, with NaN for a gap. */
    final double[][] returns;

    final byte[] bytes;
    final String text;

    private final Random random;
    private final Kind kind;
    private final Layout layout;
    private final boolean sheet;
    private final boolean dated;
    private final BigDecimal[][] cells;
    private final List<String> written = new ArrayList<>();
    private final DecimalFormat numberFormat;
    private final String gap;

    RandomFile(long seed) {
        random = new Random(seed);
        kind = pick(List.of(Kind.values()));
        layout = pick(List.of(
                Layout.WIDE,
                Layout.WIDE,
                Layout.LONG_BY_DATE,
                Layout.LONG_BY_ASSET,
                kind == Kind.PRICES ? Layout.YFINANCE : Layout.WIDE));
        sheet = random.nextInt(10) == 0;
        dated = layout != Layout.WIDE || random.nextInt(4) > 0;
        List<String> shuffled = new ArrayList<>(NAMES);
        Collections.shuffle(shuffled, random);
        names = shuffled.subList(0, 2 + random.nextInt(6));
        int rows = 30 + random.nextInt(70);
        cells = new BigDecimal[names.size()][rows];
        returns = new double[names.size()][];
        Arrays.setAll(returns, this::drawAsset);
        drawLabels(rows);
        numberFormat = drawNumberFormat();
        gap = pick(List.of("", "NA", "NaN", "#N/A", "null", "-999"));
        List<List<Object>> table =
                decorated(layout == Layout.LONG_BY_ASSET || layout == Layout.LONG_BY_DATE ? longRows() : wideRows());
        text = delimited(table);
        byte[] plain = sheet ? workbook(table) : encoded(text);
        bytes = pick(List.of(plain, plain, gzip(plain), zip("data.csv", plain)));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** The first asset has no gaps, so that no period is empty. */
    private double[] drawAsset(int asset) {
        BigDecimal[] column = cells[asset];
        double[] values = new double[column.length];
        double price = pick(List.of(5.0, 40.0, 950.0, 25_000.0));
        for (int row = 0; row < column.length; row++) {
            long tenThousandths = Math.round(150 * random.nextGaussian());
            price *= 1 + tenThousandths / 1e4;
            BigDecimal value = kind == Kind.PRICES
                    ? BigDecimal.valueOf(Math.round(price * 1e4), 4)
                    : BigDecimal.valueOf(tenThousandths, 4);
            column[row] = asset > 0 && random.nextInt(40) == 0 ? null : value;
            values[row] = column[row] == null ? Double.NaN : value.doubleValue();
        }
        return kind == Kind.PRICES
                ? IntStream.range(1, values.length)
                        .mapToDouble(row -> values[row] / values[row - 1] - 1)
                        .toArray()
                : values;
    }

    private void drawLabels(int rows) {
        DateTimeFormatter format = DateTimeFormatter.ofPattern(pick(DATES), Locale.ENGLISH);
        LocalDate date = LocalDate.of(1990, 1, 1).plusDays(random.nextInt(12_000));
        int step = pick(List.of(1, 7));
        String prefix = pick(List.of("", "T", "none"));
        for (int row = 0; row < rows; row++) {
            LocalDate day = date.plusDays((long) row * step);
            String plain = prefix.replace("none", "") + (row + 1);
            written.add(dated ? day.format(format) : prefix.equals("none") ? null : plain);
            if (row > 0 || kind != Kind.PRICES) {
                labels.add(dated ? day.toString() : plain);
            }
        }
    }

    private DecimalFormat drawNumberFormat() {
        String digits = pick(List.of("0.0000", "#,##0.0000", "0.####"));
        String positive = kind == Kind.PERCENT_SIGNS
                ? digits + pick(List.of("'%'", " '%'"))
                : kind == Kind.PRICES ? pick(List.of(digits, "$" + digits, digits + " €")) : digits;
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(Locale.ROOT);
        String marks = pick(List.of(".,", ".,", ",.", ", ", ".'"));
        symbols.setDecimalSeparator(marks.charAt(0));
        symbols.setGroupingSeparator(marks.charAt(1));
        return new DecimalFormat(positive + (random.nextInt(4) == 0 ? ";(" + positive + ")" : ""), symbols);
    }

    private Object cell(int asset, int row) {
        BigDecimal value = cells[asset][row];
        if (value == null) {
            return gap;
        }
        BigDecimal scaled = kind == Kind.PERCENT || kind == Kind.PERCENT_SIGNS ? value.movePointRight(2) : value;
        return sheet && kind != Kind.PERCENT_SIGNS ? scaled : numberFormat.format(scaled);
    }

    private List<Integer> rowOrder() {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, written.size()).boxed().toList());
        if (dated && random.nextBoolean()) {
            Collections.reverse(order);
        }
        return order;
    }

    private List<List<Object>> wideRows() {
        List<List<Object>> table = new ArrayList<>();
        boolean yfinance = layout == Layout.YFINANCE;
        List<Object> volumes = Collections.nCopies(yfinance ? names.size() : 0, "120000");
        if (yfinance) {
            table.add(line(
                    "Price", Collections.nCopies(names.size(), "Close"), Collections.nCopies(names.size(), "Volume")));
            table.add(line("Ticker", names, names));
            table.add(line("Date", Collections.nCopies(2 * names.size(), ""), List.of()));
        } else {
            table.add(line(
                    written.get(0) == null ? null : pick(List.of("", dated ? "Date" : "period")), names, List.of()));
        }
        for (int row : rowOrder()) {
            table.add(line(
                    written.get(row),
                    IntStream.range(0, names.size())
                            .mapToObj(asset -> cell(asset, row))
                            .toList(),
                    volumes));
        }
        return table;
    }

    private List<List<Object>> longRows() {
        List<List<Object>> table = new ArrayList<>();
        table.add(
                List.of("symbol", "date", "volume", pick(List.of("value", kind == Kind.PRICES ? "adjusted" : "RET"))));
        List<Integer> order = rowOrder();
        for (int i = 0; i < order.size() * names.size(); i++) {
            int asset = layout == Layout.LONG_BY_DATE ? i % names.size() : i / order.size();
            int row = order.get(layout == Layout.LONG_BY_DATE ? i / names.size() : i % order.size());
            table.add(List.of(names.get(asset), written.get(row), "120000", cell(asset, row)));
        }
        return table;
    }

    private static List<Object> line(String label, List<?> values, List<?> more) {
        return Stream.of(Stream.ofNullable(label), values.stream(), more.stream())
                .<Object>flatMap(part -> part)
                .toList();
    }

    private List<List<Object>> decorated(List<List<Object>> table) {
        if (random.nextInt(3) == 0) {
            table.add(4 + random.nextInt(20), List.of());
        }
        if (random.nextInt(3) == 0) {
            table.addAll(
                    0,
                    pick(List.of(
                            List.of(List.of("Portfolio data, 2024")), List.of(List.of("Assets", "12"), List.of()))));
        }
        if (random.nextInt(3) == 0) {
            table.addAll(List.of(List.of(), List.of("Source: our own records")));
        }
        return table;
    }

    private String delimited(List<List<Object>> table) {
        String delimiter = pick(List.of(",", ";", "\t"));
        String trailing = delimiter.repeat(pick(List.of(0, 0, 2)));
        boolean quoteAll = random.nextInt(5) == 0;
        List<String> ends = pick(List.of(List.of("\n"), List.of("\r\n"), List.of("\r"), List.of("\n", "\r\n", "\r")));
        StringBuilder out = new StringBuilder();
        for (List<Object> row : table) {
            out.append(row.stream()
                            .map(String::valueOf)
                            .map(cell -> quoteAll || cell.contains(delimiter) || cell.contains("\"")
                                    ? '"' + cell.replace("\"", "\"\"") + '"'
                                    : cell)
                            .collect(Collectors.joining(delimiter)))
                    .append(trailing)
                    .append(pick(ends));
        }
        return out.toString();
    }

    private byte[] encoded(String content) {
        String charset = pick(List.of("UTF-8", "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"));
        return ((charset.startsWith("UTF") && (random.nextBoolean() || !charset.equals("UTF-8")) ? "\ufeff" : "")
                        + content)
                .getBytes(Charset.forName(charset));
    }

    private static byte[] workbook(List<List<Object>> table) {
        return xlsx(book -> {
            Worksheet out = book.newWorksheet("Data");
            for (int row = 0; row < table.size(); row++) {
                for (int column = 0; column < table.get(row).size(); column++) {
                    if (table.get(row).get(column) instanceof BigDecimal number) {
                        out.value(row, column, number);
                    } else {
                        out.value(row, column, (String) table.get(row).get(column));
                    }
                }
            }
        });
    }
}
