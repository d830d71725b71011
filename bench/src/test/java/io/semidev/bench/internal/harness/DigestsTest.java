package io.semidev.bench.internal.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DigestsTest {
    @TempDir
    Path folder;

    private Path jar(String name, String classPath, String content, long time) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, classPath);
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve(name)), manifest)) {
            for (String file : List.of("A.class")) {
                JarEntry entry = new JarEntry(file);
                entry.setTime(time);
                jar.putNextEntry(entry);
                jar.write(content.getBytes(StandardCharsets.UTF_8));
            }
        }
        return folder.resolve(name);
    }

    @Test
    void aJarCountsByItsCodeAndByTheJarsThatItNames() throws IOException {
        String main = jar("main.jar", "lib.jar absent.jar", "main", 0).toString();
        jar("lib.jar", "main.jar", "step 30", 0);
        String before = new Digests().ofClassPath(main, true);
        assertThat(folder.resolve("lib.jar").toFile().setLastModified(0)).isTrue();
        assertThat(new Digests().ofClassPath(main, true)).as("touched").isEqualTo(before);
        jar("lib.jar", "main.jar", "step 03", 0);
        assertThat(new Digests().ofClassPath(main, true)).isNotEqualTo(before);
    }

    @Test
    void aFolderCountsByAllItsFilesButThoseOfRuns() throws IOException {
        Files.writeString(folder.resolve("Mine.class"), "code");
        String code = new Digests().ofClassPath(folder.toString(), true);
        String before = new Digests().ofClassPath(folder.toString(), false);
        for (Path out : List.of(folder.resolve("runs/first"), folder)) {
            try (OutputFolder claimed = OutputFolder.claim(out)) {
                Files.writeString(claimed.path().resolve("results.json"), "rows");
            }
        }
        assertThat(new Digests().ofClassPath(folder.toString(), false)).isEqualTo(before);
        Files.writeString(folder.resolve("mine.properties"), "step = 3");
        assertThat(new Digests().ofClassPath(folder.toString(), false)).isNotEqualTo(before);
        assertThat(new Digests().ofClassPath(folder.toString(), true))
                .as("so that a log stops no run")
                .isEqualTo(code);
    }
}
