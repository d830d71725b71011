package io.semidev.data.accounts;

import io.semidev.data.internal.notation.Lexicon;
import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A name without what vendors add to it: {@code BRK/B US Equity} and {@code NYSE:BRK.B} have the same root and market.
 *
 * @param root in lower case, with a hyphen before a class of shares
 * @param market the vendor's code, or empty
 */
record Ticker(String root, String market) {
    /** Each set has the codes of one market. Vendors clash, so a code can be in several. */
    private static final List<Set<String>> MARKETS = Lexicon.MARKET.words().stream()
            .map(codes -> Set.of(codes.split("/")))
            .toList();

    private static final List<String> CURRENCIES = Lexicon.list("market-currency");

    private static final Pattern LISTED = Pattern.compile("\\S+[.:]\\S+|.+ Equity");

    /** Bloomberg's kind of security, or the stars of a footnote. */
    private static final Pattern ENDING = Pattern.compile("( equity| ?\\*+)$");

    /** Spreadsheets drop the zeros before a number, and London ends short tickers with a point. */
    private static final Pattern PADDING = Pattern.compile("^0+(?=\\d+$)|[./ _-]+$");

    private static final Pattern CLASS_MARK = Pattern.compile("[./ _-]+");
    private static final Pattern CLASS = Pattern.compile("(?<=[a-z]{2})-([ab])$");
    private static final Pattern BRACKETED = Pattern.compile(".+\\(([A-Z0-9][A-Z0-9.:/ -]{1,19})\\)");
    private static final Pattern BEFORE = Pattern.compile("([a-z]{2,8}): ?(.+)");
    private static final Pattern AFTER = Pattern.compile("(.+)[.: -]([a-z]{1,8})");

    /** Also finds the ticker in "Apple Inc. (AAPL)". A single letter there is a class, and USD a currency. */
    static Ticker within(String name) {
        Matcher bracketed = BRACKETED.matcher(name);
        return of(
                bracketed.matches() && !Lexicon.CURRENCY.words().contains(bracketed.group(1))
                        ? bracketed.group(1)
                        : name);
    }

    static Ticker of(String name) {
        String bare = ENDING.matcher(NameIndex.fold(Normalizer.normalize(name, Normalizer.Form.NFKC)))
                .replaceFirst("");
        Matcher after = AFTER.matcher(bare);
        Matcher before = BEFORE.matcher(bare);
        // In T:US and DE:US the market is the second part.
        if (before.matches()
                && isMarket(before.group(1))
                && !(before.group(1).length() == 2 && isMarket(before.group(2)))) {
            return new Ticker(root(before.group(2)), before.group(1));
        }
        // A single letter is a market only after a point: BAC-L and BAC K are preferred shares.
        boolean marked = after.matches()
                && isMarket(after.group(2))
                && (after.group(2).length() > 1 || bare.charAt(after.end(1)) == '.');
        return marked ? new Ticker(root(after.group(1)), after.group(2)) : new Ticker(root(bare), "");
    }

    private static boolean isMarket(String code) {
        return MARKETS.stream().anyMatch(codes -> codes.contains(code));
    }

    private static String root(String ticker) {
        return CLASS_MARK.matcher(PADDING.matcher(ticker).replaceAll("")).replaceAll("-");
    }

    /** What is left to compare if the mark before a class is left out too, as in BRKB. */
    String squeezed() {
        return CLASS.matcher(root).replaceFirst("$1");
    }

    /** That of the market which a source's name shows, as in VOD.L, LSE:VOD and VOD LN Equity. A bare ticker is taken to be American. */
    static String currencyOf(String name) {
        String market = LISTED.matcher(name).matches() ? of(name).market : "";
        int place = IntStream.range(0, MARKETS.size())
                .filter(index -> MARKETS.get(index).contains(market))
                .findFirst()
                .orElse(0);
        return CURRENCIES.get(place);
    }

    /** SAN.MC is a bank and SAN.PA is not, so two markets that are both named must be the same. */
    boolean mayTradeWith(Ticker other) {
        return market.isEmpty()
                || other.market.isEmpty()
                || MARKETS.stream().anyMatch(codes -> codes.contains(market) && codes.contains(other.market));
    }
}
