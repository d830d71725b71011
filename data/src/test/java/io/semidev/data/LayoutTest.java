package io.semidev.data;

import static io.semidev.data.InputFixtures.DEFAULTS;
import static io.semidev.data.InputFixtures.RETURNS;
import static io.semidev.data.InputFixtures.assertColumn;
import static io.semidev.data.InputFixtures.assertDoubts;
import static io.semidev.data.InputFixtures.assertRefused;
import static io.semidev.data.InputFixtures.assertReturns;
import static io.semidev.data.InputFixtures.assertWarns;
import static io.semidev.data.InputFixtures.read;
import static io.semidev.data.InputFixtures.readPast;
import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.data.ReadOptions.Input;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Returns, daily, net\nAssets,2\nAs of,2024-01-31\n\ndate,X,Y\n2001-01-02,.01,-.02\n2001-01-03,-.03,.01\n2001-01-04,.02,-.01",
                "sep=;\ndate;X;Y;;\n2001-01-02;0,01;-0,02;;\n;;;;\n2001-01-03;-0,03;0,01;;\n2001-01-04;0,02;-0,01;;\nSource: us, 2024",
                ",,,\n,date,X,Y\n,2001-01-02,.01,-.02\n,2001-01-03,-.03,.01\n,2001-01-04,.02,-.01",
                ",Stocks,\ndate,X,Y\n,USD,USD\n2001-01-02,.01,-.02\n2001-01-03,-.03,.01\n2001-01-04,.02,-.01",
                ",date,X,Y\n0,2001-01-02,.01,-.02\n1,2001-01-03,-.03,.01\n2,2001-01-04,.02,-.01",
                "X,Y,date\n.01,-.02,2001-01-02\n-.03,.01,2001-01-03\n.02,-.01,2001-01-04",
                "X\tY\n2001-01-02\t.01\t-.02\n2001-01-03\t-.03\t.01\n2001-01-04\t.02\t-.01",
                "X,Y\n1,.01,-.02\n2,-.03,.01\n3,.02,-.01",
                "# X,Y\n.01,-.02\n-.03,.01\n.02,-.01",
                "date X Y\n2001-01-02 .01 -.02\n2001-01-03 -.03 .01\n2001-01-04 .02 -.01",
                "# X Y\n1.0e-02 -2.0e-02\n-3.0e-02 1.0e-02\n2.0e-02 -1.0e-02",
                "\"X\" \"Y\"\n\"2001-01-02\" .01 -.02\n\"2001-01-03\" -.03 .01\n\"2001-01-04\" .02 -.01",
                "              X      Y\nDate\n2001-01-02  0.01  -0.02\n2001-01-03 -0.03   0.01\n2001-01-04  0.02  -0.01",
                "Daily returns of two funds\ndate X Y\n2 Jan 2001 0,01 -0,02\n3 Jan 2001 -0,03 0,01\n4 Jan 2001 0,02 -0,01",
                "asset,2001-01-02,2001-01-03,2001-01-04\nX,.01,-.03,.02\nY,-.02,.01,-.01",
                "Returns\n\nname,ticker,2003,2002,2001\nEx,X,.02,-.03,.01\nWhy,Y,-.01,.01,-.02\nSource: us",
                ",20010102,20010103,20010104\nX,.01,-.03,.02\nY,-.02,.01,-.01",
                "2001-01 2001-02 2001-03\nX .01 -.03 .02\nY -.02 .01 -.01",
                "date,X,,date,Y\n2001-01-02,.01,,2001-01-04,-.01\n2001-01-03,-.03,,2001-01-03,.01\n2001-01-04,.02,,2001-01-02,-.02",
                "X,,Y,\n2001-01-02,.01,2001-01-04,-.01\n2001-01-03,-.03,2001-01-03,.01\n2001-01-04,.02,2001-01-02,-.02",
                "Made on day 5 of this month\ndate time X Y\n2001-01-02 16:00 .01 -.02\n2001-01-03 16:00 -.03 .01\n2001-01-04 16:00 .02 -.01",
                "date\tX Y\n2001-01-02\t.01 -.02\n2001-01-03\t-.03 .01\n2001-01-04\t.02 -.01",
                "X,date,Y,date\n.01,2001-01-02,-.01,2001-01-04\n-.03,2001-01-03,.01,2001-01-03\n.02,2001-01-04,-.02,2001-01-02",
                "Land,Papier,Tag,r\nDE,X,2001-01-02,.01\nDE,X,2001-01-03,-.03\nDE,X,2001-01-04,.02\nDE,Y,2001-01-02,-.02\nDE,Y,2001-01-03,.01\nDE,Y,2001-01-04,-.01",
                "X|Y\n.01|-.02\n-.03|.01\n.02|-.01",
                "period,X,Y\n1,.01,-.02\n2,-.03,.01\n3,.02,-.01",
                "whatever,X,Y\n1,.01,-.02\n2,-.03,.01\n3,.02,-.01",
                "when,X,Y\n20010102,.01,-.02\n20010103,-.03,.01\n20010104,.02,-.01",
                "time,X,Y\n2001.000,.01,-.02\n2001.083,-.03,.01\n2001.167,.02,-.01",
                "Year,Month,X,Y\n2001,11,.01,-.02\n2001,12,-.03,.01\n2002,1,.02,-.01",
                "case,X,Y\nboom,.01,-.02\nbust,-.03,.01\ncalm,.02,-.01",
                "date,X,Y\n2001-01-02,.01,-.02\n# crisis, see notes\n2001-01-03,-.03,.01\n\ndate,X,Y\n2001-01-04,.02,-.01",
                "date,X,date,Y\n2001-01-02,.01,2001-01-02,-.02\n2001-01-03,-.03,2001-01-03,.01\n2001-01-04,.02,2001-01-04,-.01",
                "date,name,ret\n2001-01-02,X,.01\n2001-01-03,X,-.03\n2001-01-04,X,.02\n2001-01-04,Y,-.01\n2001-01-03,Y,.01\n2001-01-02,Y,-.02",
                "period,asset,r\n2,X,-.03\n1,X,.01\n10,X,.02\n1,Y,-.02\n2,Y,.01\n10,Y,-.01"
            })
    void readsLayoutsWithoutAWarning(String text) {
        Reading reading = read(text);
        assertReturns(reading);
        assertThat(reading.table().assetNames()).containsExactly("X", "Y");
        assertThat(reading.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "date,7203,6758|7203",
                ",0,1|0",
                "date,Dec-24,Mar-25|Dec-24",
                "date,LOW,OPEN|LOW",
                "date,A,B|A",
                "date,Size Low,Size High|Size Low",
                "date,Stock,Bond|Stock"
            })
    void namesMayLookLikeSomethingElse(String header, String first) {
        Reading reading = read(RETURNS.replace("date,X,Y", header));
        assertReturns(reading);
        assertThat(reading.table().assetNames().get(0)).isEqualTo(first);
    }

    @Test
    void pandasDefaultHeaderIsNoPeriod() {
        assertReturns(read("0,1\n.01,-.02\n-.03,.01\n.02,-.01"));
    }

    @Test
    void wholePricesAreNotLabels() {
        assertColumn(read("X,Y\n100,50\n101,49\n102,51"), 0, 0.01, 102.0 / 101 - 1);
        assertColumn(read("100,100\n101.0,49.5\n99.5,51.0"), 0, 0.01, 99.5 / 101 - 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Total,0,-0.02", "Mean,0,-0.007", "Whatever,1,2\nSource: us"})
    void aFooterIsNoPeriod(String footer) {
        for (String body : List.of(RETURNS, RETURNS.replace("2001-01-0", "T"), RETURNS.replace("2001-01-0", ""))) {
            Reading reading = read(body.replace("date", "period") + footer);
            assertReturns(reading);
            assertWarns(reading, "Ignored line 5");
        }
    }

    @Test
    void anUnlabelledTotalIsPointedOut() {
        assertDoubts(
                readPast("X,Y\n.01,-.02\n-.03,.01\n.02,-.01\n.01,.01\n.02,-.02\n.03,-.03"), "Line 7", "sum or mean");
    }

    @Test
    void noRowIsLostSilently() {
        assertRefused(RETURNS.replace("2001-01-03", "soon"), "line 3, column 1", "not a date");
        assertRefused(RETURNS.replace("2001-01-03", ""), "line 3, column 1", "no date");
        assertRefused(RETURNS.replace("2001-01-02", "2001-01-0x"), "line 2, column 1");
        assertRefused(RETURNS.replace("2001-01-04", "2001-01-0x"), "line 4, column 1");
        assertRefused(RETURNS + ",0,-0.02", "line 5, column 1", "no date");
        assertRefused(RETURNS + "2001-01-05,0.01", "line 5, column 3", "2 cells");
        assertRefused(RETURNS + "2001-01-05 0.01 0.02\n2001-01-06,0.01,0.02", "line 5");
        assertRefused(RETURNS + "\"2001-01-05,0.01,0.02\n2001-01-06,0.01,0.02", "line 5", "quote");
        assertRefused(RETURNS + "date,Y,X\n2001-01-05,0.01,0.02", "line 5");
    }

    @Test
    void refusesWhatCannotBeLinedUp() {

        assertRefused(RETURNS.replace("X,Y", ",Y"), "line 2, column 2", "no name");
        assertRefused(
                "date,X,Y,paid\n2001-01-02,.01,-.02,2001-01-02\n2001-01-03,-.03,.01,2001-01-04",
                "line 3, column 4",
                "second column of dates");
        assertRefused(
                "date,X,date,Y\n2001-01-02,.01,2001-01-02,-.02\n2001-01-03,-.03,2001-01-04,.01",
                "every asset has a gap");
        assertRefused(
                "date,X,date,Y\n2001-01-02,.01,2001-01-02,-.02\n2001-01-03,-.03,,.01", "line 3, column 3", "no date");
        assertRefused(RETURNS.replace(',', ':'), "commas, semicolons or tabs");
        assertRefused("date,X,Y\n", "no rows of numbers");
    }

    @Test
    void textAndVolumeAreNoAssets() {
        Reading reading = read(
                "date,X,Note,Y,Volume\n2001-01-02,.01,up,-.02,100\n2001-01-03,-.03,,.01,300\n2001-01-04,.02,down,-.01,200");
        assertReturns(reading);
        assertWarns(reading, "Note, Volume");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Index,X.Open,X.Adjusted,X.Volume,Y.Close,Y.Adjusted,Y.Volume",
                "Date,Close_X,Adj Close_X,Volume_X,High_Y,Close_Y,Volume_Y",
                "Date,\"('Close', 'X')\",\"('Adj Close', 'X')\",\"('Low', 'X')\",\"('Open', 'Y')\",\"('Close', 'Y')\",\"('Volume', 'Y')\"",
                "Price,Open,Close,Volume,Open,Close,Volume\n\nTicker,X,X,X,Y,Y,Y\n\nDate,,,,,,",
                "Ticker,X,X,X,Y,Y,Y\nPrice,Open,Close,Volume,Open,Close,Volume\nDate,,,,,,",
                ",X,,,Y,,\nDates,PX_LAST,TOT_RETURN_INDEX_GROSS_DVDS,PX_VOLUME,PX_OPEN,PX_LAST,PX_VOLUME",
                ",X,,,Y,,\n,Last Price,Total Return Index (Net Dividends),Volume,Last Price,Total Return Index (Net Dividends),Volume\nDates,PX_LAST,TOT_RETURN_INDEX_NET_DVDS,PX_VOLUME,PX_LAST,TOT_RETURN_INDEX_NET_DVDS,PX_VOLUME",
                "Code,X(P),X(RI),X(Volume),Y(P),Y(RI),Y(Volume)",
                "Name,X,X - TOT RETURN IND,X - Volume,Y,Y - TOT RETURN IND,Y - Volume",
                "Code,X,X,X,Y,Y,Y\n,P,RI,VO,P,RI,VO",
                "Date,X Adj Close,X Total Return Index,X Volume,Y PX_LAST,Y TOT_RETURN_INDEX_GROSS_DVDS,Y Volume",
                ",X,,,Y,,\n,Close,Adj Close,Volume,Close,Adj Close,Volume"
            })
    void takesEachTickersBestPrice(String header) {
        Reading reading =
                read(header + "\n2001-01-02,7,100,9,7,50,9\n2001-01-03,8,110,5,8,45,5\n2001-01-04,7,99,9,7,54,9");
        assertThat(reading.table().assetNames()).containsExactly("X", "Y");
        assertColumn(reading, 0, 0.1, -0.1);
        assertColumn(reading, 1, -0.1, 0.2);
    }

    @Test
    void numbersThatDescribeARowAreNoAssets() {
        Reading helpers = readPast("date,Year,k,X\n2001-01-02,2001,1,100\n2001-01-03,2001,2,110\n2001-01-04,2001,3,99");
        assertThat(helpers.table().assetNames()).containsExactly("X");
        assertWarns(helpers, "Year, k");
        Reading crsp = readPast("PERMNO,when,PRC\n10001,20010102,100\n10001,20010103,110\n10001,20010104,99");
        assertThat(crsp.table().assetNames()).containsExactly("10001");
        assertColumn(readPast("X,date\n100,2001-01-02\n110,2001-01-03\n99,2001-01-04"), 0, 0.1, -0.1);
    }

    @Test
    void anAssetCalledValueDoesNotMakeATableLong() {
        assertReturns(read(
                "date,unit,Value,Growth\n2001-01-02,USD,.01,-.02\n2001-01-03,USD,-.03,.01\n2001-01-04,USD,.02,-.01"));
    }

    @Test
    void aDownloadOfOneTickerIsOneAsset() {
        Reading reading = read(
                "Date,Open,High,Low,Close,Adj Close,Volume\n2001-01-02,1,2,1,2,100,9\n2001-01-03,1,2,1,2,110,9\n2001-01-04,1,2,1,2,99,9");
        assertThat(reading.table().assetNames()).containsExactly("test");
        assertColumn(reading, 0, 0.1, -0.1);
        assertWarns(reading, "only one asset");
    }

    @Test
    void openHighLowAndVolumeAreNeverAssets() {
        String rows = "\n2001-01-02,70,72,69\n2001-01-03,71,73,68\n2001-01-04,70,72,69";
        assertRefused("Date,Open,High,Low" + rows, "no column of closing prices");
        assertRefused("Price,Volume,Volume,Volume\nTicker,X,Y,Z\nDate,,," + rows, "no column of closing prices");
        Reading investing =
                read("Date,Price,Vol.,Change %\n2001-01-02,100,1M,1%\n2001-01-03,110,1M,10%\n2001-01-04,99,1M,-10%");
        assertThat(investing.table().assetNames()).containsExactly("test");
        assertColumn(investing, 0, 0.1, -0.1);
    }

    @Test
    void aTickerSpelledInTwoWaysIsPointedOut() {
        assertThat(read("date,ticker,ret\n2001-01,X,.01\n2001-02,x,-.02\n2001-01,Y,-.01\n2001-02,Y,.02")
                        .summary())
                .contains("\"X\" (line 2) and \"x\" (line 3)");
    }

    @Test
    void crspAssetsFollowTheirPermanentNumber() {
        String crsp = """
                PERMNO,date,TICKER,PRC,VOL,RET
                10001,20010131,OLD,10,5,C
                10001,20010228,OLD,-11,5,0.1
                10001,20010330,NEW,12,5,-0.05
                10001,20010330,NEW,12,5,-0.05
                10002,20010131,B,10,5,-99
                10002,20010228,B,10,5,-0.02
                10002,20010330,,10,5,0.03
                10003,20010228,B,10,5,0.04
                10003,20010330,B,10,5,-0.01
                """;
        Reading reading = readPast(crsp);
        assertThat(reading.table().assetNames()).containsExactly("NEW", "B (10002)", "B (10003)");
        assertColumn(reading, 0, 0.1, -0.05);
        assertColumn(reading, 1, -0.02, 0.03);
        Reading prices = readPast(crsp, DEFAULTS.withInput(Input.PRICES).withAssets(List.of("10001")));
        assertColumn(prices, 0, 0.1, 1.0 / 11);
        assertDoubts(prices, "not adjusted");
        assertRefused(crsp + "10003,20010330,B,10,5,0.02", "line 11, column 6", "line 10");
    }

    @Test
    void aLongTableWithUnclearValuesAsks() {
        String text =
                "date,ticker,foo,bar\n2001-01-02,X,.01,5\n2001-01-03,X,-.02,6\n2001-01-02,Y,-.01,5\n2001-01-03,Y,.02,6";
        assertRefused(text, "foo, bar", "--exclude");
        assertColumn(read(text, DEFAULTS.withExclude(List.of("bar"))), 1, -0.01, 0.02);
    }

    @Test
    void selectsAssetsByName() {
        assertThat(read(RETURNS, DEFAULTS.withAssets(List.of(" y"))).table().assetNames())
                .containsExactly("Y");
        assertColumn(read(RETURNS.replace("-0.02", "junk"), DEFAULTS.withExclude(List.of("Y"))), 0, 0.01, -0.03, 0.02);
        assertRefused(() -> read(RETURNS, DEFAULTS.withAssets(List.of("Z"))), "--assets names \"Z\"", "X, Y");
        assertRefused(() -> read(RETURNS, DEFAULTS.withExclude(List.of("X", "Y"))), "leave no asset");
    }

    @Test
    void furtherTablesAreAnnouncedAndCanBePicked() {
        String text = "Gross\n" + RETURNS.replace("0.0", "0.00") + "\nNet of fees\n" + RETURNS;
        assertRefused(text, "line 7", "--table 2");
        assertReturns(read(text, DEFAULTS.withTable("2")));
        assertReturns(read(text, DEFAULTS.withTable("net")));
        assertRefused(() -> read(text, DEFAULTS.withTable("3")), "1 \"Gross\", 2 \"Net of fees\"");
    }

    @Test
    void textFromTheFileCannotDriveTheTerminal() {
        assertThat(read(RETURNS.replace("X", "\"X\u001b[2J\nZ\""))
                        .table()
                        .assetNames()
                        .get(0))
                .isEqualTo("X\\u001b[2J Z");
        assertRefused(
                RETURNS.replace("-0.03", "\u001b]0;" + "x".repeat(5000)), "\"\\u001b]0;" + "x".repeat(56) + "...\"");
    }

    @Test
    void aTickerInWideLettersIsTheSameTicker() {
        assertReturns(
                read(
                        "date,ticker,ret\n2001-01,Ｘ,.01\n2001-02,X,-.03\n2001-03,X,.02\n2001-01,Y,-.02\n2001-02,Y,.01\n2001-03,Y,-.01"));
    }

    @Test
    void aSpreadsheetsDayNumbersMayRunAcross() {
        Reading reading = readPast(
                "ticker,36893,36894,36895,36896,36899,36900,36901,36902\nX,100,110,99,99,99,99,99,99\nY,50,45,54,54,54,54,54,54");
        assertThat(reading.table().assetNames()).containsExactly("X", "Y");
        assertThat(reading.table().periodLabels()).startsWith("2001-01-03");
        assertColumn(reading, 0, 0.1, -0.1, 0, 0, 0, 0, 0);
    }
}
