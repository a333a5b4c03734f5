package org.motebed.scenario;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motebed.api.Time;
import org.motebed.engine.spec.Site;
import org.motebed.scenario.formats.Contents;
import org.motebed.scenario.formats.Formats;

/** However a file was saved, it means the same. */
class SavedFormsTest {
    private static final String MARK = "\uFEFF";

    @TempDir
    private Path folder;

    /** All that a file says, without the bytes that it says it in. */
    private List<Object> meaning(byte[] bytes) throws IOException {
        Contents contents = Formats.any(Files.write(folder.resolve("f"), bytes));
        List<Object> facts =
                new ArrayList<>(List.of(contents.kind(), contents.sites(), contents.disk(), contents.title()));
        for (long timeUs : List.of(0L, Time.seconds(30), Time.seconds(130))) {
            contents.links()
                    .ifPresent(links -> links.nodes().forEach(id -> {
                        facts.add(links.from(id, 26, timeUs));
                        facts.add(links.floor(id));
                    }));
            contents.movements().ifPresent(moves -> facts.add(moves.at(1, new Site(1, 0, 0), timeUs)));
            contents.noise().ifPresent(noise -> facts.add(noise.milliwatts(timeUs + 1)));
        }
        return facts;
    }

    private void assertSame(String saved, String plain) throws IOException {
        assertThat(meaning(saved.getBytes(UTF_8))).as(saved).isEqualTo(meaning(plain.getBytes(UTF_8)));
    }

    private static List<byte[]> encodings(String text) {
        return List.of(
                (MARK + text).getBytes(UTF_8),
                (MARK + text.replace("\n", "\r\n")).getBytes(UTF_16LE),
                text.getBytes(UTF_16BE),
                text.replace('\n', '\r').getBytes(Charset.forName("windows-1252")),
                ("\n" + text.replace("\n", "\n\n")).getBytes(UTF_8));
    }

    @Test
    void inAnyEncodingWithAnyLineEndsOrGzipped() throws IOException {
        for (String example : Examples.ALL) {
            List<Object> expected = meaning(example.getBytes(UTF_8));
            for (byte[] bytes : encodings(Examples.TABLES.contains(example) ? "Café\n" + example : example)) {
                assertThat(meaning(bytes)).as(example).isEqualTo(expected);
            }
            assertThat(meaning(Examples.gzipped(example))).isEqualTo(expected);
        }
    }

    @Test
    void withAnySeparatorAndDecimalMarkOrLetterCase() throws IOException {
        for (String example : Examples.TABLES) {
            String separator = example.equals(Examples.K7) ? "," : " ";
            assertSame(example.replace(separator, "\t"), example);
            assertSame(example.replace(separator, ";").replace('.', ',').replace("\n", ";\n;;\n"), example);
            assertSame(example.replace(separator, ","), example);
            assertSame(example.toUpperCase(Locale.ROOT), example);
        }
        assertSame(Examples.IOT_LAB.replace("  ", "\t").replace(": ", ":\t"), Examples.IOT_LAB);
    }

    @Test
    void withAHeaderInAnotherOrder() throws IOException {
        assertSame("Gain (dB),To,From\n-60.5,2,7\n-70.25,7,2\n-99,3,7", Examples.BARE);
        assertSame("X;Y;Time (s);Node\n0;0;0;0\n30,5;0;0;1\n90;5;20;1\n90;5;60;1", Examples.JUMPS);
        assertSame(Examples.K7.replaceAll("(?m)^(\\w[^,\n]*),(.*)$", "$2,$1"), Examples.K7);
    }

    @Test
    void aScenarioToo() throws IOException {
        String tabbed = Fakes.FULL.replaceAll("(?m)^  ", "\t").replaceAll("(?m)^(\\w+): ", "$1:\t");
        List<byte[]> forms = new ArrayList<>(encodings(Fakes.FULL));
        forms.add(tabbed.getBytes(UTF_8));
        forms.add(tabbed.replace('\t', '\u00a0').getBytes(UTF_8));
        for (byte[] bytes : forms) {
            assertThat(ScenarioReader.read(Files.write(folder.resolve("s"), bytes), List.of(), Fakes.CATALOGUE)
                            .scenario())
                    .isEqualTo(Fakes.read(Fakes.FULL));
        }
        assertThat(Fakes.read(Fakes.GRID + "name:\t'a\tb'").name()).isEqualTo("a\tb");
        assertThat(Fakes.refusal("topology:\n  rows: 2\n\tcolumns: 2"))
                .contains(":3: this line is indented with a tab");
    }

    @Test
    void aDownloadThatWasCutShortIsRefused() throws IOException {
        byte[] whole = Examples.gzipped(Examples.K7);

        assertThatThrownBy(() -> meaning(Arrays.copyOf(whole, whole.length - 12)))
                .hasMessageContaining("damaged or cut short");
    }
}
