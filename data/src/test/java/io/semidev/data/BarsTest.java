package io.semidev.data;

import static io.semidev.data.InputFixtures.DEFAULTS;
import static io.semidev.data.InputFixtures.assertDoubts;
import static io.semidev.data.InputFixtures.assertRefused;
import static io.semidev.data.InputFixtures.assertWarns;
import static io.semidev.data.InputFixtures.read;
import static io.semidev.data.InputFixtures.readPast;
import static io.semidev.data.InputFixtures.zip;
import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.data.ReadOptions.Input;
import io.semidev.data.ReadOptions.Layout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BarsTest {
    private static final Prices ONE = Prices.of(1, 40, "test");
    private static final Prices TWO = Prices.of(2, 40, "X", "Y");

    /** One letter a column: open, high, low, close, adjusted close, previous close, mean, volume. */
    private static String bar(Prices prices, int asset, int day, String order) {
        Random random = new Random(1_000_003L * day + asset);
        double scale = order.contains("a") ? (day < 20 ? 1.05 : 1.02) : 1;
        double previous = scale * prices.closes[asset][Math.max(0, day - 1)];
        double[] bar =
                Prices.bar(previous, Prices.round(scale * prices.closes[asset][day]), new Random(random.nextLong()));
        double[] all = {
            bar[0],
            bar[1],
            bar[2],
            bar[3],
            prices.closes[asset][day],
            previous,
            (bar[1] + bar[2]) / 2,
            1000 + random.nextInt(90_000)
        };
        return order.chars()
                .mapToObj(letter -> Prices.cell(all["ohlcapmv".indexOf(letter)]).replace(".0000", ""))
                .collect(Collectors.joining(","));
    }

    private static String headings(String order, String pattern) {
        return order.chars()
                .mapToObj(letter -> pattern.formatted("pole" + (char) letter))
                .collect(Collectors.joining(","));
    }

    private static String newestFirst(String text) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        Collections.reverse(lines.subList(1, lines.size()));
        return String.join("\n", lines);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ohlc", "ohlcv", "cohlv", "ochlv", "cvohl", "ohcl", "chlopv", "ohlmcv", "ohlcav", "vlhoc"})
    void theCloseIsFoundInAnyOrderOfColumnsAndRows(String order) {
        String text = ONE.csv("Data," + headings(order, "%s"), day -> bar(ONE, 0, day, order));
        ONE.assertReadAs(read(text));
        ONE.assertReadAs(read(newestFirst(text)));
        ONE.assertReadAs(read(text.substring(text.indexOf('\n'))));
        assertWarns(read(text), "open, high, low and close", "--assets");
    }

    @Test
    void severalTickersAreNamedByWhatTheirHeadingsShare() {
        IntFunction<String> cells = day -> bar(TWO, 0, day, "ohlcv") + "," + bar(TWO, 1, day, "ohlcv");
        TWO.assertReadAs(read(TWO.csv("Data," + headings("ohlcv", "X_%s") + "," + headings("ohlcv", "Y_%s"), cells)));
        TWO.assertReadAs(
                read(TWO.csv(",X,,,,,Y,,,,\nData," + headings("ohlcv", "%s") + "," + headings("ohlcv", "%s"), cells)));
        TWO.assertReadAs(read(TWO.csv("Data," + headings("ohlc", "%1$s X,%1$s Y"), day -> Stream.of("o", "h", "l", "c")
                .map(field -> bar(TWO, 0, day, field) + "," + bar(TWO, 1, day, field))
                .collect(Collectors.joining(",")))));
    }

    @Test
    void aLongTableNeedsNoKnownHeading() {
        String header = "Data,Walor," + headings("cohlv", "%s");
        String first = TWO.csv(header, day -> "X," + bar(TWO, 0, day, "cohlv"));
        String both =
                first + TWO.csv("", day -> "Y," + bar(TWO, 1, day, "cohlv")).strip();
        TWO.assertReadAs(read(both));
        TWO.assertReadAs(read(newestFirst(both)));
    }

    @Test
    void aPriceIsToldFromAVolume() {
        IntFunction<String> download = asset -> TWO.csv("Data,Cena,Obrot", day -> bar(TWO, asset, day, "cv"));
        TWO.assertReadAs(read(zip("X.csv", download.apply(0), "Y.csv", download.apply(1)), DEFAULTS));
        TWO.assertReadAs(read(TWO.csv("Data,Walor,Obrot,Cena", day -> "X," + bar(TWO, 0, day, "vc"))
                + TWO.csv("", day -> "Y," + bar(TWO, 1, day, "vc")).strip()));
    }

    @Test
    void anotherAssetBesideTheBarStaysAndAnyColumnCanBeAskedFor() {
        String text = TWO.csv(
                "Data," + headings("ohlcpv", "%s") + ",Y",
                day -> bar(TWO, 0, day, "ohlcpv") + "," + TWO.closes[1][day]);
        new Prices(List.of("test", "Y"), TWO.dates, TWO.closes).assertReadAs(read(text));
        assertThat(read(text, DEFAULTS.withAssets(List.of("poleh"))).table().assetNames())
                .containsExactly("poleh");
    }

    @Test
    void assetsThatStartTogetherAndMoveAlikeAreNoBar() {
        Random random = new Random(5);
        for (int trial = 0; trial < 500; trial++) {
            Prices market = Prices.of(trial, 8 + random.nextInt(60), "M");
            double own = List.of(0.0002, 0.002, 0.01).get(trial % 3);
            double[][] closes = new double[6][market.dates.size()];
            for (double[] column : closes) {
                double lead = 1;
                for (int day = 0; day < column.length; day++) {
                    column[day] = market.closes[0][day] * lead;
                    lead *= 1 + own * random.nextGaussian();
                }
            }
            assertThat(read(new Prices(List.of("P", "Q", "R", "S", "T", "U"), market.dates, closes).csv())
                            .table()
                            .assets())
                    .as("trial %d", trial)
                    .isEqualTo(6);
        }
    }

    @Test
    void aMistypedPriceMakesNoBarOfFunds() {
        Random random = new Random(9);
        for (int trial = 0; trial < 200; trial++) {
            Prices funds = Prices.of(trial, 40, "P", "Q", "R", "S");
            for (int day = 0; day < 40; day++) {
                double market = 0.015 * random.nextGaussian();
                for (double[] fund : funds.closes) {
                    fund[day] = (day == 0 ? 100 : fund[day - 1] * (1 + market))
                            * (1 + (day == 0 ? 0.02 : 0.002) * random.nextGaussian());
                }
            }
            String text = funds.times(10, trial % 4, day -> day == 20).csv();
            assertThat(read(text, DEFAULTS.withInput(Input.PRICES).withAccepted("possible-split"))
                            .table()
                            .assets())
                    .as("trial %d", trial)
                    .isEqualTo(4);
        }
    }

    @Test
    void tenFundsAreTenAssets() {
        Reading reading = ReturnFiles.read(InputFixtures.INPUTS.resolve("field/ten_funds.csv"));
        assertThat(reading.table().assets()).isEqualTo(10);
        assertThat(reading.warnings()).isEmpty();
    }

    @Test
    void fundsThatRiseTogetherAreNoBarEither() {
        Random random = new Random(7);
        for (int trial = 0; trial < 600; trial++) {
            Prices funds = Prices.of(trial, 8 + random.nextInt(40), "P", "Q", "R", "S", "T", "U", "V", "W");
            double trend = List.of(0.005, 0.02, 0.06).get(trial % 3);
            for (int day = 0; day < funds.dates.size(); day++) {
                double market = trend + 0.03 * random.nextGaussian();
                for (double[] fund : funds.closes) {
                    fund[day] = day == 0 ? 100 : fund[day - 1] * (1 + market + 0.015 * random.nextGaussian());
                }
            }
            assertThat(read(funds.csv(), DEFAULTS.withInput(Input.PRICES))
                            .table()
                            .assets())
                    .as("trial %d", trial)
                    .isEqualTo(8);
        }
    }

    private static String trackers(double noise) {
        Random random = new Random(3);
        return ONE.csv("Data,P,Q,R,S", day -> DoubleStream.of(1, 1.02, 0.98, 1.002)
                .mapToObj(factor -> Prices.cell(ONE.closes[0][day] * factor * (1 + noise * random.nextGaussian())))
                .collect(Collectors.joining(",")));
    }

    @Test
    void fundsThatTrackOneIndexCloselyAreADoubtWhichTheLayoutEnds() {
        Reading reading = readPast(trackers(0.0004));
        assertThat(reading.table().assets()).isEqualTo(4);
        assertDoubts(reading, "P, Q, R, S", "--layout bars", "--layout wide");
        assertThat(readPast(trackers(0.0004), DEFAULTS.withLayout(Layout.WIDE)).warnings())
                .isEmpty();
    }

    @Test
    void fundsThatTrackItLooselyAreATieWhichTheLayoutSettles() {
        String text = trackers(0.003);
        assertRefused(text, "--layout wide", "--layout bars");
        assertThat(read(text, DEFAULTS.withLayout(Layout.WIDE)).table().assets())
                .isEqualTo(4);
        assertThat(read(text, DEFAULTS.withLayout(Layout.BARS)).table().assets())
                .isEqualTo(1);
    }

    /** Up to half of each day's variance comes overnight, so that the open is far from the close before it. */
    @Test
    void aShortTableOfBarsIsNeverFourAssetsInSilence() {
        Random random = new Random(11);
        int found = 0;
        for (int trial = 0; trial < 500; trial++) {
            Prices days = Prices.of(trial, 8 + random.nextInt(12), "test");
            double overnight = 0.015 * random.nextDouble();
            double[] price = {100};
            String text = days.csv("Data,a,b,c,d", day -> {
                double open = price[0] * (1 + overnight * random.nextGaussian());
                double[] path = DoubleStream.iterate(open, last -> last * (1 + 0.003 * random.nextGaussian()))
                        .limit(25)
                        .toArray();
                price[0] = path[path.length - 1];
                DoubleSummaryStatistics range = DoubleStream.of(path).summaryStatistics();
                return DoubleStream.of(open, range.getMax(), range.getMin(), price[0])
                        .mapToObj(Prices::cell)
                        .collect(Collectors.joining(","));
            });
            try {
                Reading reading = read(text, DEFAULTS.withInput(Input.PRICES));
                assertWarns(reading, "open, high, low and close");
                found += reading.table().assets() == 1 ? 1 : 0;
            } catch (InputException tie) {
                assertThat(tie.diagnostic().code()).isIn("unclear-layout", "perhaps-bars");
            }
        }
        assertThat(found).isGreaterThan(475);
    }

    @Test
    void aRangeThatWasMadeUpFromTheCloseIsABar() {
        ONE.assertReadAs(read(ONE.csv("Data,a,b,c,d", day -> DoubleStream.of(0.999, 1.01, 0.99, 1)
                .mapToObj(factor -> Prices.cell(ONE.closes[0][day] * factor))
                .collect(Collectors.joining(",")))));
    }
}
