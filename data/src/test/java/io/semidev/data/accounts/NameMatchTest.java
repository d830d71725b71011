package io.semidev.data.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameMatchTest {
    @ParameterizedTest
    @CsvSource({
        "BRK.B, BRK-B", "BRK/B US Equity, BRK-B", "BRKB, BRK.B", "NYSE:BRK.B, BRK B", "RELIANCE, RELIANCE.NS",
                "INFY-EQ, INFY.NS", "VOD LN, VOD.L",
        "BP., BP.L", "BT.A, BT-A.L", "700 HK Equity, 0700.HK", "AAPL:xnas, AAPL", "T:US, T", "L:US, L", "TSX:RY, RY.TO"
    })
    void vendorsSpellOneTickerInManyWays(String name, String asset) {
        assertThat(new NameMatch(List.of(name), List.of("OTHER", asset)).spelling(name))
                .isEqualTo(asset);
        assertThat(new NameMatch(List.of(asset), List.of("OTHER", name)).spelling(asset))
                .isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource({
        "BRK.A, BRK-B",
        "BRK.A, BRK",
        "SAN.MC, SAN.PA",
        "SAN SM Equity, SAN.PA",
        "AA.L, AAL",
        "BAC-L, BAC",
        "GOOG, GOOGL",
        "C.A, CA"
    })
    void otherSecuritiesStayApart(String name, String asset) {
        assertThat(new NameMatch(List.of(name), List.of(asset)).matches(name)).isFalse();
        assertThat(new NameMatch(List.of(asset), List.of(name)).matches(asset)).isFalse();
    }

    @Test
    void aTickerOfTwoMarketsIsAmbiguous() {
        NameMatch match = new NameMatch(List.of("RIO", "RIO LN"), List.of("RIO.L", "RIO.AX"));
        assertThatThrownBy(() -> match.requireUnambiguous("held.csv"))
                .hasMessageContainingAll("\"RIO\" is ambiguous", "RIO.L", "RIO.AX");
        assertThat(match.spelling("RIO LN")).isEqualTo("RIO.L");
    }
}
