package io.semidev.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;

class ReturnTableTest {
    @Test
    void rowsAndColumnsGiveTheSameTableAndAreCopied() {
        double[][] rows = {{1, 2}, {3, 4}, {5, 6}};
        double[][] columns = {{1, 3, 5}, {2, 4, 6}};
        List<ReturnTable> tables = List.of(
                ReturnTable.of(rows), ReturnTable.ofColumns(List.of("A1", "A2"), List.of("1", "2", "3"), columns));
        rows[0][1] = 9;
        columns[1][0] = 9;
        for (ReturnTable table : tables) {
            table.column(1)[0] = 9;
            assertThat(table.column(1)).containsExactly(2, 4, 6);
            assertThat(table.get(2, 0)).isEqualTo(5);
            assertThat(table.assetNames()).containsExactly("A1", "A2");
            assertThat(table.periodLabels()).containsExactly("1", "2", "3");
            assertThat(table.hasGaps()).isFalse();
        }
    }

    @Test
    void refusesMalformedTables() {
        assertThatIllegalArgumentException().isThrownBy(() -> ReturnTable.of(new double[0][]));
        assertThatIllegalArgumentException().isThrownBy(() -> ReturnTable.of(new double[][] {{1, 2}, {3}}));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ReturnTable.of(new double[][] {{Double.POSITIVE_INFINITY}}));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ReturnTable.of(List.of("X", "X"), List.of("1"), new double[][] {{1, 2}}));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ReturnTable.ofColumns(List.of("X"), List.of("1"), new double[][] {{1, 2}}));
    }
}
