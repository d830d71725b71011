package io.semidev.data.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.core.diagnostic.Diagnostic;
import io.semidev.data.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PricesTest {
    @TempDir
    Path folder;

    @Test
    void doubtsOutliveMatchingAndFillingIn() throws IOException {
        Path file = Files.writeString(
                folder.resolve("history.csv"),
                "date,BRK-B,VOD.L\n2024-01-02,360,68\n2024-01-03,362,69\n2024-01-04,361,67\n");
        Prices prices = Prices.read(file, ReadOptions.defaults())
                .orElse(Prices.of(Map.of("BRK-B", 1.0, "OLD", 4.0)))
                .matchedTo(List.of("BRK.B", "VOD.L"));

        assertThat(prices.asMap()).isEqualTo(Map.of("BRK.B", 361.0, "VOD.L", 67.0, "OLD", 4.0));
        assertThat(prices.doubts(List.of("BRK.B", "VOD.L")))
                .extracting(Diagnostic::code)
                .containsExactly("foreign-prices");
        assertThat(prices.doubts(List.of("BRK.B", "OLD"))).isEmpty();
        assertThat(Prices.of(prices.asMap()).doubts(List.of("BRK.B", "VOD.L"))).isEmpty();
    }
}
