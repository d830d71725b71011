package io.semidev.data;

import static io.semidev.data.InputFixtures.DEFAULTS;
import static io.semidev.data.InputFixtures.assertDoubts;
import static io.semidev.data.InputFixtures.assertRefused;
import static io.semidev.data.InputFixtures.assertWarns;
import static io.semidev.data.InputFixtures.gzip;
import static io.semidev.data.InputFixtures.read;
import static io.semidev.data.InputFixtures.readPast;
import static io.semidev.data.InputFixtures.zip;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.semidev.data.ReadOptions.Missing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JoinedFilesTest {
    private static final Prices TWO = Prices.of(1, 30, "X", "Y");
    private static final String X = TWO.csv("Date,Close", 0);
    private static final String Y = TWO.csv("Date,Close", 1);

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    @Test
    void aFolderSeveralPathsAndAZipAgree() throws IOException {
        List<Path> files = List.of(write("X.csv", X), write("Y.csv", Y));
        write("README.txt", "hello");
        write(".X.csv", "junk");
        for (Reading reading : List.of(
                ReturnFiles.read(folder),
                ReturnFiles.read(files, DEFAULTS),
                read(zip("d/X.csv", X, "d/Y.csv.gz", gzip(Y.getBytes(UTF_8))), DEFAULTS))) {
            TWO.assertReadAs(reading);
            assertThat(reading.warnings()).isEmpty();
            assertThat(reading.summary()).endsWith("\"Close\" of 2 files");
        }
    }

    @Test
    void assetsGoByTheirHeadingsTheirFilesOrTheirFolders() {
        TWO.assertReadAs(read(zip("1.csv", TWO.csv("DATE,X", 0), "2.csv", TWO.csv("DATE,Y", 1)), DEFAULTS));
        TWO.assertReadAs(read(zip("X.csv", TWO.csv("Tag,Stand", 0), "Y.csv", TWO.csv("Tag,Stand", 1)), DEFAULTS));
        TWO.assertReadAs(read(zip("X.csv", TWO.csv("", 0), "Y.csv", TWO.csv("", 1)), DEFAULTS));
        assertThat(read(zip("X/p.csv", X, "Y/p.csv", Y), DEFAULTS).table().assetNames())
                .containsExactly("X/p", "Y/p");
    }

    @Test
    void filesMayDifferInFormAndBeSplitByTime() throws IOException {
        write(
                "X.csv",
                X.replaceAll("(\\d{4})-(\\d+)-(\\d+)", "$3/$2/$1")
                        .replace(',', ';')
                        .replace('.', ','));
        write("Y.csv", Y.replaceAll("(\\d{4})-(\\d+)-(\\d+)", "$2/$3/$1"));
        TWO.assertReadAs(ReturnFiles.read(folder));
        TWO.assertReadAs(ReturnFiles.read(
                List.of(
                        write("b.csv", TWO.only(day -> day >= 10).csv()),
                        write("a.csv", TWO.only(day -> day <= 12).csv())),
                DEFAULTS));
    }

    @Test
    void eachFileHasItsOwnCentury() throws IOException {
        write("new.csv", "date,ret\nDec-22,.01\nDec-23,-.02\nDec-24,.03\n");
        write("old.csv", "date,ret\nDec-62,.01\nDec-99,-.02\nDec-24,.03\n");
        assertThat(ReturnFiles.read(folder, DEFAULTS.withMissing(Missing.KEEP).withAccepted("dates-jump"))
                        .table()
                        .periodLabels())
                .containsExactly("1962-12", "1999-12", "2022-12", "2023-12", "2024-12");
    }

    @Test
    void aBadFileIsNamedAndCanBeLeftOut() throws IOException {
        write("X.csv", X);
        write("Y.csv", Y);
        write("Z.csv", Y + "2001-06-01,oops\n");
        write("ZZ.csv", "<html>");
        assertRefused(() -> ReturnFiles.read(folder), "Z.csv, line 32, column 2", "--exclude Z ");
        TWO.assertReadAs(ReturnFiles.read(folder, DEFAULTS.withExclude(List.of("z", "ZZ"))));
        TWO.assertReadAs(ReturnFiles.read(folder, DEFAULTS.withAssets(List.of("X", "y"))));
        assertRefused(
                () -> ReturnFiles.read(folder, DEFAULTS.withExclude(List.of("Z", "ZZ", "Q"))), "--exclude names \"Q\"");
        assertRefused(
                () -> read(zip("X.csv", X, "Y.csv", Y + "2001-06-01,0\n"), DEFAULTS),
                "file \"Y.csv\", line 32, column 2",
                "positive");
    }

    @Test
    void whatHasNoDatesIsNamedInAFolderAndRefusedAsAnArgument() throws IOException {
        Path x = write("X.csv", X);
        write("Y.csv", Y);
        write("empty.csv", "");
        Path list = write("symbols.csv", "symbol,name,size\nX,Ex,1\nY,Why,2\n");
        assertRefused(() -> ReturnFiles.read(folder), "2 files", "--exclude empty,symbols");
        TWO.assertReadAs(ReturnFiles.read(folder, DEFAULTS.withExclude(List.of("empty", "symbols"))));
        TWO.assertReadAs(ReturnFiles.read(folder, DEFAULTS.withAssets(List.of("X", "Y"))));
        assertRefused(() -> ReturnFiles.read(List.of(x, list), DEFAULTS), "symbols.csv", "dates");
    }

    @Test
    void unlikeTablesInAnArchiveAreNotJoined() {
        String returns = TWO.only(day -> day > 0).csv("Date,X", day -> "" + TWO.simpleReturn(0, day + 1));
        for (String other :
                List.of(TWO.csv(), returns, TWO.only(day -> day % 5 == 0).csv("Date,Close", 1))) {
            Reading reading = readPast(zip("X.csv", X, "other.csv", other), DEFAULTS);
            assertThat(reading.table().assets()).isEqualTo(1);
            assertDoubts(reading, "Only the first file");
        }
        assertDoubts(
                readPast(zip("Price.csv", TWO.csv("Date,X", 0), "Volume.csv", TWO.csv("Date,X", 1)), DEFAULTS),
                "Only the first file");
        assertThat(readPast(zip("X.csv", X, "Y.csv", Y), DEFAULTS.withTable("Y"))
                        .table()
                        .assets())
                .isEqualTo(1);
    }

    @Test
    void aWarningOfManyFilesIsGivenOnce() {
        String twice = "2001-01-08,\n";
        Reading reading = read(zip("X.csv", X + "Mean,1\n", "Y.csv", Y + twice + "Mean,2\n"), DEFAULTS);
        TWO.assertReadAs(reading);
        assertWarns(reading, "X: Ignored line 32", "1 more file");
    }
}
