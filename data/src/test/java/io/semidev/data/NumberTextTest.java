package io.semidev.data;

import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.data.internal.notation.NumberText;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberTextTest {
    private static void assertSameBitsAsTheJdk(String text) {
        assertThat(Double.doubleToLongBits(NumberText.parse(text, '.')))
                .as(text)
                .isEqualTo(Double.doubleToLongBits(Double.parseDouble(text)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "-0.0",
                "+.5",
                "5.",
                "007",
                "1E5",
                "1e-0",
                "1.5e+1",
                "0e99999999999",
                "1e400",
                "1e-400",
                "4.9e-324",
                "9007199254740993",
                "4503599627370496.5",
                "9999999999999999999",
                "18446744073709551616",
                "18446744073709551616.5",
                "0.18446744073709551616",
                "0.00000000000000000000000",
                "0.0001234567890123456789"
            })
    void edgeCasesAgreeWithTheJdk(String text) {
        assertSameBitsAsTheJdk(text);
        assertThat(NumberText.parse(text.replace('.', ','), ',')).isEqualTo(Double.parseDouble(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "", "-", ".", "-.", "e5", "1e", "1e-", "1.2.3", "1,5", "--1", "1 ", "1d", "0x10", "NaN", "1\u0131"
            })
    void nothingElseIsPlain(String text) {
        assertThat(NumberText.isPlain(text, '.')).isFalse();
    }
}
