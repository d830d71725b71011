package io.semidev.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.semidev.data.ReturnTable;
import io.semidev.portfolio.Backtest;
import io.semidev.portfolio.Optimizer;
import io.semidev.portfolio.Portfolio;
import io.semidev.portfolio.Strategy;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PagesTest {
    private static ReturnTable returns(int periods, int assets) {
        SplittableRandom random = new SplittableRandom(1);
        return ReturnTable.ofColumns(
                IntStream.rangeClosed(1, assets).mapToObj(asset -> "A" + asset).toList(),
                IntStream.rangeClosed(1, periods).mapToObj(String::valueOf).toList(),
                IntStream.range(0, assets)
                        .mapToObj(asset -> random.doubles(periods, -0.04, 0.05).toArray())
                        .toArray(double[][]::new));
    }

    @Test
    void anAssetHasOneColourOfItsOwnInEveryChart() {
        ReturnTable returns = returns(60, 40);
        Backtest backtest =
                Backtest.of(Optimizer.defaults()).withStrategies(List.of(Strategy.RWPI, Strategy.SAA, Strategy.EQUAL));
        String page = Pages.about("noise", returns).of(backtest.run(returns)).replace("&quot;", "\"");

        List<MatchResult> bands = Pattern.compile("\"color\":\"(#\\w+)\"[^#]*?\"name\":\"(A\\d+)\"")
                .matcher(page.substring(page.indexOf("Weights: "), page.indexOf("<script>")))
                .results()
                .toList();
        long assets = bands.stream().map(band -> band.group(2)).distinct().count();

        assertThat(bands.size()).as("some assets are in several charts").isGreaterThan((int) assets);
        assertThat(bands.stream().map(band -> band.group(1)).distinct().count()).isEqualTo(assets);
        assertThat(bands.stream()
                        .map(band -> band.group(1) + band.group(2))
                        .distinct()
                        .count())
                .isEqualTo(assets);
    }

    @Test
    void aPortfolioOfAnotherSourceIsRefused() {
        Portfolio portfolio = Optimizer.defaults().withRadius(0).optimize(returns(20, 3));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Pages.about("other", returns(21, 3)).of(portfolio))
                .withMessage("the portfolio was chosen on 20 periods, but other has 21");
    }

    @Test
    void theYearlyMeanIsShownOnlyIfTheYearIsKnown() {
        ReturnTable returns = returns(20, 3);
        Portfolio portfolio = Optimizer.defaults().withRadius(0).optimize(returns);
        Pages pages = Pages.about("noise", returns);
        assertThat(pages.of(portfolio)).doesNotContain("% a year");
        assertThat(pages.withPeriodsPerYear(12).of(portfolio)).contains("% a year in the sample", "12 periods");
    }
}
