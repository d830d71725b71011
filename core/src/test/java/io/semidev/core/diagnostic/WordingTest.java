package io.semidev.core.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class WordingTest {
    private static final Diagnostic GAPS = TestCode.GAPS.of(List.of("A", "B"), "2001-01");

    @Test
    void anOptionIsACallInJavaAndAFlagOnTheCommandLine() {
        assertThat(GAPS.message())
                .isEqualTo("Dropped 2 assets: A, B. Try ReadOptions.withMissing(DROP_PERIODS)"
                        + " or ReadOptions.withFrom(\"2001-01\").");
        assertThat(Wording.of(GAPS, Spelling.FLAGS))
                .isEqualTo("Dropped 2 assets: A, B. Try --missing drop-periods or --from 2001-01.");
        assertThat(TestCode.SPELLED.of().message()).isEqualTo("use Optimizer.withRadius(RadiusRule.crossValidation())");
        assertThat(Wording.of(TestCode.SPELLED.of(), Spelling.FLAGS)).isEqualTo("use --radius cv");
    }

    @Test
    void theCureIsTheFirstSuggestionOrElseTheOptionAtFault() {
        assertThat(TestCode.IN_FILE.of("a.csv", GAPS).option()).contains("ReadOptions.withMissing");
        assertThat(TestCode.CAP.of(0.05, true).option()).contains("ReadOptions.withMissing");
        assertThat(TestCode.CAP.of(0.05, false).option()).contains("Optimizer.withMaxWeight");
        assertThat(TestCode.IN_FILE.of("a.csv", "empty").option()).isEmpty();
    }

    @Test
    void numbersAndChoicesAreFilledIn() {
        Diagnostic cap = TestCode.CAP.of(0.05, false);
        assertThat(cap.code()).isEqualTo("cap");
        assertThat(cap.message()).isEqualTo("Optimizer.withMaxWeight(0.05) is 5%, or 5.0e-02 and no more");
    }

    @Test
    void anArgumentIsNeverTakenForWording() {
        Diagnostic odd = TestCode.IN_FILE.of("{1}|\033", "ReadOptions.withFrom {--from}");
        assertThat(Wording.of(odd, Spelling.FLAGS)).isEqualTo("\"{1}|\\u001b\": ReadOptions.withFrom {--from}");
    }

    @Test
    void aPlaceLeavesTheCodeAsItIs() {
        Diagnostic located = GAPS.at("a.csv");
        assertThat(located.code()).isEqualTo("gaps");
        assertThat(Wording.of(located, Spelling.FLAGS)).isEqualTo("a.csv: " + Wording.of(GAPS, Spelling.FLAGS));
    }

    @Test
    void aMissingArgumentIsABug() {
        assertThatIllegalStateException()
                .isThrownBy(() -> TestCode.IN_FILE.of("a.csv").message())
                .withMessageContaining("in-file");
    }

    @Test
    void aRefusalCarriesEarlierWarningsInTheirOrder() {
        Diagnostic first = TestCode.SPELLED.of();
        BadArgumentException refusal =
                Refusals.after(List.of(first), Refusals.after(List.of(GAPS), TestCode.CAP.refuse(2.0, false)));
        assertThat(refusal.warnings()).containsExactly(first, GAPS);
        assertThat(refusal.diagnostic()).isEqualTo(TestCode.CAP.of(2.0, false));
    }

    @Test
    void aSerialisedRefusalKeepsItsMessage() throws IOException, ClassNotFoundException {
        BadArgumentException refusal = Refusals.after(List.of(GAPS), TestCode.SPELLED.refuse());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(refusal);
        }
        BadArgumentException copy = (BadArgumentException)
                new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertThat(copy.diagnostic().message()).isEqualTo(refusal.getMessage());
        assertThat(copy.warnings()).isEmpty();
    }
}
