package io.semidev.data;

import static io.semidev.data.InputFixtures.xlsx;
import static io.semidev.data.InputFixtures.zip;

import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Worksheet;

/** One table of prices, written in a random mix of layout, calendar, language and encoding. */
final class RandomDownload {
    private enum Layout {
        WIDE,
        ACROSS,
        LONG,
        DATES_FOR_EACH,
        STAGGERED,
        FILES,
        SHEETS
    }

    private record Language(String tag, String charset, String datePattern, String headings, String names) {}

    /** The headings are of the date, the ticker, and open, high, low and close. */
    private static final List<Language> LANGUAGES = List.of(
            new Language("en", "UTF-8", "MMM d, yyyy", "Date Symbol Open High Low Close", "AAPL BRK.B 7203.T ^GSPC"),
            new Language(
                    "pl",
                    "UTF-8",
                    "d MMM yyyy",
                    "Data Walor Otwarcie Najwyższy Najniższy Końcowy",
                    "Żywiec Śnieżka Orlen Kęty"),
            new Language(
                    "ru",
                    "windows-1251",
                    "d MMMM yyyy",
                    "Дата Бумага Открытие Максимум Минимум Закрытие",
                    "Газпром Сбербанк Лукойл Магнит"),
            new Language(
                    "fr",
                    "windows-1252",
                    "d MMM yyyy",
                    "Séance Titre Ouverture Haut Bas Dernier",
                    "Hermès Nestlé Sanofi Vinci"),
            new Language(
                    "tr",
                    "UTF-16",
                    "dd-MMM-yyyy",
                    "Tarih Hisse Açılış Yüksek Düşük Kapanış",
                    "Şişecam Arçelik Tüpraş Koç"),
            new Language("zh", "GBK", "yyyy年M月d日", "日期 股票 开盘 最高 最低 收盘", "贵州茅台 招商银行 中国平安 五粮液"),
            new Language("ja", "Shift_JIS", "yyyy年MM月dd日", "日付 銘柄 始値 高値 安値 終値", "トヨタ ソニー 任天堂 三菱商事"),
            new Language("ko", "EUC-KR", "yyyy년 M월 d일", "날짜 종목 시가 고가 저가 종가", "삼성전자 현대차 카카오 네이버"));

    /** On the days that all assets share. */
    final Prices expected;

    final byte[] bytes;
    private final StringBuilder description = new StringBuilder();

    private final Random random;
    private final Language language;
    private final List<String> headings;
    private final Prices prices;
    private final Layout layout;
    private final DateTimeFormatter dates;
    private final boolean bars;
    private final boolean newestFirst;
    private final String delimiter;
    private final char decimalMark;

    RandomDownload(long seed) {
        random = new Random(seed);
        language = pick(LANGUAGES);
        headings = List.of(language.headings().split(" "));
        layout = pick(List.of(Layout.values()));
        prices = drawPrices(List.of(language.names().split(" ")).subList(0, 2 + random.nextInt(3)));
        expected = prices.only(day -> Stream.of(prices.closes).noneMatch(column -> Double.isNaN(column[day])));
        dates = DateTimeFormatter.ofPattern(
                pick(List.of(language.datePattern(), language.datePattern(), "yyyy-MM-dd", "dd.MM.yyyy")),
                Locale.forLanguageTag(language.tag()));
        bars = random.nextBoolean();
        newestFirst = random.nextBoolean();
        delimiter = pick(
                layout == Layout.LONG || layout == Layout.FILES
                        ? List.of(",", ";", "\t", "  ")
                        : List.of(",", ";", "\t"));
        decimalMark = delimiter.equals(",") ? '.' : pick(List.of('.', ','));
        description.append(layout).append(' ').append(language.charset()).append('\n');
        bytes = switch (layout) {
            case WIDE -> encode(wide());
            case ACROSS ->
                encode(sideBySide(wide().stream()
                        .map(row -> row.stream().map(List::of).toList())
                        .toList()));
            case LONG -> encode(longTable());
            case DATES_FOR_EACH ->
                encode(sideBySide(assets().map(this::underTicker).toList()));
            case STAGGERED -> encode(staggered());
            case FILES ->
                zip(assets().flatMap(asset -> Stream.of(prices.names.get(asset) + ".csv", encode(download(asset))))
                        .toArray());
            case SHEETS ->
                xlsx(book ->
                        assets().forEach(asset -> fill(book.newWorksheet(prices.names.get(asset)), download(asset))));
        };
    }

    @Override
    public String toString() {
        return description.toString();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private Stream<Integer> assets() {
        return IntStream.range(0, prices.names.size()).boxed();
    }

    /** The first asset may trade at weekends, and any may have a holiday of its own. */
    private Prices drawPrices(List<String> names) {
        LocalDate start = LocalDate.of(1995, 1, 1).plusDays(random.nextInt(10_000));
        boolean weekends = random.nextInt(3) == 0;
        List<LocalDate> days = start.datesUntil(start.plusDays(90 + random.nextInt(60)))
                .filter(day -> weekends || Prices.isWorkingDay(day))
                .toList();
        Prices drawn = Prices.of(random.nextLong(), days, names);
        for (int asset = 0; asset < names.size(); asset++) {
            boolean resting = asset > 0;
            int holiday = random.nextBoolean() ? 10 + random.nextInt(40) : -1;
            drawn = drawn.times(
                    Double.NaN, asset, day -> day == holiday || (resting && !Prices.isWorkingDay(days.get(day))));
        }
        return drawn;
    }

    private List<List<String>> table(List<String> header, Stream<List<String>> rows) {
        List<List<String>> table = new ArrayList<>(rows.toList());
        if (newestFirst) {
            Collections.reverse(table);
        }
        table.add(0, header);
        return table;
    }

    private static List<String> join(String first, List<String> rest) {
        return Stream.concat(Stream.of(first), rest.stream()).toList();
    }

    private String cell(double price) {
        return Prices.cell(price).replace('.', decimalMark);
    }

    private Stream<Integer> days() {
        return IntStream.range(0, prices.dates.size()).boxed();
    }

    private String date(int day) {
        return prices.dates.get(day).format(dates);
    }

    private List<List<String>> wide() {
        return table(
                join(headings.get(0), prices.names),
                days().map(day -> join(
                        date(day),
                        assets().map(asset -> cell(prices.closes[asset][day])).toList())));
    }

    private List<List<String>> staggered() {
        return table(join(headings.get(0), prices.names), days().flatMap(day -> Stream.of(0, 1)
                .map(zone -> join(
                        date(day) + (zone == 0 ? " 08:00" : " 21:30"),
                        assets().map(asset -> asset % 2 == zone ? cell(prices.closes[asset][day]) : "")
                                .toList()))));
    }

    private List<List<String>> download(int asset) {
        double[] closes = prices.closes[asset];
        List<Integer> open = days().filter(day -> !Double.isNaN(closes[day])).toList();
        return table(
                join(headings.get(0), headings.subList(bars ? 2 : 5, 6)),
                IntStream.range(0, open.size())
                        .mapToObj(i -> join(
                                date(open.get(i)),
                                DoubleStream.of(Prices.bar(
                                                closes[open.get(Math.max(0, i - 1))], closes[open.get(i)], random))
                                        .skip(bars ? 0 : 3)
                                        .mapToObj(this::cell)
                                        .toList())));
    }

    private List<List<String>> longTable() {
        List<List<String>> table =
                new ArrayList<>(List.of(join(headings.get(1), download(0).get(0))));
        assets().forEach(asset ->
                download(asset).stream().skip(1).forEach(row -> table.add(join(prices.names.get(asset), row))));
        return table;
    }

    private List<List<String>> underTicker(int asset) {
        List<List<String>> block = download(asset);
        if (bars) {
            block.add(0, List.of(prices.names.get(asset)));
        } else {
            block.set(0, List.of(headings.get(0), prices.names.get(asset)));
        }
        return block;
    }

    private static List<List<String>> sideBySide(List<List<List<String>>> blocks) {
        return IntStream.range(0, blocks.stream().mapToInt(List::size).max().orElseThrow())
                .mapToObj(row -> blocks.stream()
                        .flatMap(block -> IntStream.range(0, block.get(1).size())
                                .mapToObj(column -> row < block.size()
                                                && column < block.get(row).size()
                                        ? block.get(row).get(column)
                                        : ""))
                        .toList())
                .toList();
    }

    private byte[] encode(List<List<String>> table) {
        String text = table.stream()
                .map(row -> row.stream()
                        .map(cell -> cell.contains(delimiter.substring(0, 1)) ? '"' + cell + '"' : cell)
                        .collect(Collectors.joining(delimiter, "", "\r\n")))
                .collect(Collectors.joining());
        description.append(text, 0, 500).append('\n');
        return text.getBytes(Charset.forName(language.charset()));
    }

    private void fill(Worksheet sheet, List<List<String>> table) {
        description.append(table.subList(0, 4)).append('\n');
        for (int row = 0; row < table.size(); row++) {
            for (int column = 0; column < table.get(row).size(); column++) {
                sheet.value(row, column, table.get(row).get(column));
            }
        }
    }
}
