package io.semidev.cli;

import io.semidev.cli.options.CommandCode;
import io.semidev.commands.BaseCommand;
import io.semidev.commands.Commands;
import io.semidev.commands.instances.ExampleMarket;
import io.semidev.commands.instances.ExampleMarket.Stock;
import io.semidev.reports.render.AtomicFiles;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code semidev example}. */
@Command(
        name = "example",
        description = "Write synthetic prices, groups and holdings to try the other commands on.",
        footer = {"  semidev example .", "  semidev example large --stocks 500 --years 20"})
final class ExampleCommand extends BaseCommand {
    private static final String PRICES = "prices";
    private static final MathContext DIGITS = new MathContext(6);

    /** The holdings: so many of the first stocks at about this value each, and cash. */
    private static final int HELD_STOCKS = 8;

    private static final int HELD_VALUE = 12_000;

    private static final int CASH = 4_000;

    private static final String NOTICE = """
            This data is synthetic. `semidev example` drew it at random, and it says nothing about any real market.

            prices/       daily closes, a file for each stock; the last stock lists late
            INDEX.csv     the market's index
            LARGE.csv     an index of the largest stocks
            members.csv   its members at the end of each month, with their weights and trading costs
            groups.csv    each stock's sector, region and ESG score
            holdings.csv  a portfolio in shares, with some cash
            """;

    @Parameters(paramLabel = "DIR", description = "Where the files go. None is ever replaced.")
    private Path folder = Path.of("");

    @Option(names = "--stocks", paramLabel = "N", description = "Default: 24.")
    private int stocks = 24;

    @Option(names = "--years", paramLabel = "N", description = "Of daily prices. Default: 10.")
    private int years = 10;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 1.")
    private long seed = 1;

    @Override
    public Integer call() {
        ExampleMarket market = new ExampleMarket(stocks, years, seed);
        Map<Path, AtomicFiles.Content> files = new LinkedHashMap<>();
        files.put(folder.resolve("SYNTHETIC.txt"), out -> out.write(NOTICE));
        files.put(folder.resolve("INDEX.csv"), out -> writePrices(market.days(), market.index(), out));
        files.put(folder.resolve("LARGE.csv"), out -> writePrices(market.days(), market.indexOfLargest(), out));
        files.put(folder.resolve("members.csv"), out -> writeMembers(market, out));
        files.put(folder.resolve("groups.csv"), out -> writeGroups(market.stocks(), out));
        files.put(folder.resolve("holdings.csv"), out -> writeHoldings(market.stocks(), out));

        // Made-up stocks must not get among real ones either, so the folder of prices has to be new.
        requireNew(folder.resolve(PRICES));
        files.keySet().forEach(ExampleCommand::requireNew);
        for (Stock stock : market.stocks()) {
            files.put(
                    folder.resolve(PRICES + "/" + stock.ticker() + ".csv"),
                    out -> writePrices(market.days(), stock.prices(), out));
        }
        AtomicFiles.writeAll(files);
        tell("wrote synthetic prices of " + stocks + " stocks to " + folder.resolve(PRICES)
                + ", and beside it INDEX.csv, LARGE.csv, members.csv, groups.csv and holdings.csv");
        return Commands.DONE;
    }

    private static void requireNew(Path file) {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            throw CommandCode.EXAMPLE_EXISTS.refuse(file);
        }
    }

    private static void writePrices(List<LocalDate> days, double[] prices, Writer out) throws IOException {
        out.write("Date,Close,Adj Close\n");
        for (int day = 0; day < prices.length; day++) {
            if (!Double.isNaN(prices[day])) {
                String price = new BigDecimal(prices[day], DIGITS).toPlainString();
                out.write(days.get(day) + "," + price + "," + price + "\n");
            }
        }
    }

    private static void writeGroups(List<Stock> stocks, Writer out) throws IOException {
        out.write("asset,sector,region,esg\n");
        for (Stock stock : stocks) {
            out.write(stock.ticker() + "," + stock.sector() + "," + stock.region() + "," + stock.esg() + "\n");
        }
    }

    /** A stock of less than the average weight costs twice as much to trade. */
    private static void writeMembers(ExampleMarket market, Writer out) throws IOException {
        out.write("date,asset,sector,bench,fee\n");
        for (Map.Entry<Integer, double[]> snapshot : market.indexWeights().entrySet()) {
            double[] weights = snapshot.getValue();
            for (int number = 0; number < weights.length; number++) {
                Stock stock = market.stocks().get(number);
                if (weights[number] > 0) {
                    out.write(market.days().get(snapshot.getKey()) + "," + stock.ticker() + "," + stock.sector() + ","
                            + new BigDecimal(weights[number], DIGITS).toPlainString()
                            + (weights[number] * weights.length < 1 ? ",0.1%\n" : ",0.05%\n"));
                }
            }
        }
    }

    private static void writeHoldings(List<Stock> stocks, Writer out) throws IOException {
        out.write("asset,shares\n");
        for (Stock stock : stocks.subList(0, Math.min(HELD_STOCKS, stocks.size()))) {
            double[] prices = stock.prices();
            out.write(stock.ticker() + "," + Math.round(HELD_VALUE / prices[prices.length - 1]) + "\n");
        }
        out.write("CASH," + CASH + "\n");
    }
}
