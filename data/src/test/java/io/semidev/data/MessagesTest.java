package io.semidev.data;

import static io.semidev.data.InputFixtures.DEFAULTS;
import static io.semidev.data.InputFixtures.RETURNS;
import static io.semidev.data.InputFixtures.read;
import static io.semidev.data.InputFixtures.readPast;
import static io.semidev.data.InputFixtures.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.semidev.core.diagnostic.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MessagesTest {
    private static final Prices TWO = Prices.of(1, 30, "X", "Y");

    @Test
    void aJavaCallerReadsTheJavaOption() {
        assertThat(readPast(RETURNS.replace("-0.02", "")).warnings())
                .first()
                .asString()
                .contains("ReadOptions.withMissing(DROP_PERIODS)", "ReadOptions.withFrom(\"2001-01-03\")");
    }

    @Test
    void aWarningIsACodeWithItsArgumentsAndItsCure() {
        Diagnostic warning =
                readPast(RETURNS.replace("-0.02", "")).diagnostics().get(0);
        assertThat(warning.code()).isEqualTo("missing-data");
        assertThat(warning.arguments()).startsWith(1, 2, List.of("Y"));
        assertThat(warning.option()).hasValue("ReadOptions.withMissing");
    }

    @Test
    void aRefusalCarriesTheWarningsBeforeIt() {
        InputException refusal =
                catchThrowableOfType(InputException.class, () -> read("date,X\n2001-01-02,0.01\nMean,0.02"));
        assertThat(refusal.diagnostic().code()).isEqualTo("too-few-rows");
        assertThat(refusal.warnings()).extracting(Diagnostic::code).containsExactly("footer-ignored");
    }

    @Test
    void theMessagesOfJoinedFilesKeepTheirCodes() {
        String x = TWO.csv("Date,Close", 0);
        String y = TWO.csv("Date,Close", 1);
        assertThat(read(zip("X.csv", x + "Mean,1\n", "Y.csv", y + "Sum,2\n"), DEFAULTS)
                        .diagnostics())
                .extracting(Diagnostic::code)
                .containsExactly("footer-ignored");
        InputException refusal = catchThrowableOfType(
                InputException.class,
                () -> read(zip("X.csv", x, "Y.csv", y, "Z.csv", y + "2001-06-01,oops\n"), DEFAULTS));
        assertThat(refusal.diagnostic().code()).isEqualTo("not-a-number");
    }

    /** The wording is searched, since no set of files would provoke every message. */
    @Test
    void noMessageNamesAnOptionThatDoesNotExist() throws IOException {
        List<String> options = Stream.of(ReadOptions.class, FrenchLibrary.class)
                .flatMap(owner ->
                        Stream.of(owner.getMethods()).map(method -> owner.getSimpleName() + "." + method.getName()))
                .toList();
        String wording =
                Files.readString(Path.of("src/main/resources/io/semidev/data/internal/source/ReadCode.properties"));
        assertThat(Pattern.compile("(ReadOptions|FrenchLibrary)\\.\\w+")
                        .matcher(wording)
                        .results()
                        .map(MatchResult::group))
                .isNotEmpty()
                .isSubsetOf(options);
    }
}
