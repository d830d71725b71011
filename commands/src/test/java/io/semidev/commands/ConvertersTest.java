package io.semidev.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Period;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

class ConvertersTest {
    @ParameterizedTest
    @CsvSource({
        "0.0015, 0.0015, false",
        "0.15%, 0.0015, false",
        "0.07 %, 0.0007, false",
        "8%/y, 0.08, true",
        "-1e-2/YEAR, -0.01, true"
    })
    void aPercentageIsTheSameDoubleAsItsFraction(String text, double value, boolean yearly) {
        assertThat(new Converters.Rates().convert(text)).isEqualTo(new Converters.Rate(value, yearly));
    }

    @ParameterizedTest
    @CsvSource({"500ms, PT0.5S", "60, PT1M", "1.5m, PT1M30S", "2 min, PT2M", "1h, PT1H"})
    void aTimeHasAUnitOrIsInSeconds(String text, Duration time) {
        assertThat(new Converters.Time().convert(text)).isEqualTo(time);
    }

    @Test
    void aSpanIsPeriodsOrWholeMonths() {
        Converters.Spans spans = new Converters.Spans();
        assertThat(spans.convert("250").periods()).isEqualTo(250);
        assertThat(spans.convert("1.5y").time()).contains(Period.ofMonths(18));
        assertThatThrownBy(() -> spans.convert("1.5m")).isInstanceOf(TypeConversionException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "%", "NaN", "1,5", "3d"})
    void anythingElseIsRefusedWithItsText(String text) {
        for (ITypeConverter<?> converter : List.of(
                new Converters.Fraction(), new Converters.Rates(), new Converters.Spans(), new Converters.Time())) {
            assertThatThrownBy(() -> converter.convert(text))
                    .isInstanceOf(TypeConversionException.class)
                    .hasMessageStartingWith("'" + text + "' is not");
        }
    }
}
