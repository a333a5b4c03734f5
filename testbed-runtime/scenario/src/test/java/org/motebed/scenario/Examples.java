package org.motebed.scenario;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.motebed.engine.spec.DataFile;
import org.motebed.engine.spec.Scenario;

/** A small file in each format, and short ways to read scenarios beside them. */
final class Examples {
    static final String DISK = """
            org.contikios.cooja.radiomediums.UDGM
            <transmitting_range>70.0</transmitting_range><interference_range>90.0</interference_range>
            <success_ratio_tx>0.9</success_ratio_tx><success_ratio_rx>0.0</success_ratio_rx>""";

    static final String OLD_COOJA = """
            <?xml version="1.0" encoding="UTF-8"?>
            <simconf><simulation>
            <title>Café</title><randomseed>generated</randomseed>
            <radiomedium>%s</radiomedium>
            <motetype>se.sics.cooja.mspmote.SkyMoteType<identifier>a</identifier><source>x/node.c</source></motetype>
            <mote><interface_config>se.sics.cooja.interfaces.Position<x>1.5</x><y>-2.0</y><z>3.0</z></interface_config>
              <interface_config><id>7</id></interface_config><motetype_identifier>a</motetype_identifier></mote>
            <mote><interface_config><id>2</id></interface_config>
              <interface_config><x>40</x><y>0</y><z>0</z></interface_config></mote>
            </simulation>
            <plugin>se.sics.cooja.plugins.TimeLine<plugin_config><mote>0</mote></plugin_config></plugin>
            <plugin>se.sics.cooja.plugins.ScriptRunner<plugin_config><script>a &lt; b</script></plugin_config></plugin>
            </simconf>
            """.formatted(DISK);

    static final String GRAPH = """
            <simconf version="2022112801"><simulation><randomseed>42</randomseed>
            <radiomedium>org.contikios.cooja.radiomediums.DirectedGraphMedium
              <edge><source>7</source><dest>x<radio>2</radio><ratio>0.75</ratio><signal>-60.0</signal></dest></edge>
              <edge><source>2</source><dest>x<radio>7</radio><delay>5</delay><channel>26</channel></dest></edge>
            </radiomedium>
            <motetype><mote><interface_config><pos x="1.5" y="-2.0" z="3"/></interface_config>
              <interface_config><id>7</id></interface_config></mote></motetype>
            <motetype><mote><interface_config><pos x="40" y="0"/></interface_config>
              <interface_config><id>2</id></interface_config></mote></motetype>
            </simulation></simconf>
            """;

    static final String IOT_LAB = """
            [
              {"network_address": "m3-7.site", "state": "Alive", "x": "1.50", "y": "-2", "z": "3"},
              {"network_address": "m3-9.site", "state": "Absent", "x": "5", "y": "5", "z": "0"},
              {"network_address": "m3-8.site", "state": "Alive", "x": " ", "y": " ", "z": " "},
              {"network_address": "m3-2.site", "state": "Busy", "x": "40", "y": "0", "z": "0"}
            ]
            """;

    static final String TOSSIM = "gain 7 2 -60.5\ngain 2 7 -70.25\nnoise 7 -105.5 4.0\n";
    static final String BARE = "7 2 -60.5\n2 7 -70.25\n7 3 -99\n";
    static final String NOISE = "-98\n-41.5\n-97\n";
    static final String JUMPS = "#node time x y\n0 0.0 0 0\n1 0.0 30.5 0\n1 20.0 90 5\n1 60.0 90 5\n";
    static final String LINES = "0.0 0 0 600.0 30.5 0\n0.0 10 10 5.5 10 10 600.0 20 20\n";

    static final String K7 = """
            {"node_count": 2, "channels": [11, 26]}
            datetime,src,dst,channel,mean_rssi,pdr,tx_count
            2020-02-28T23:59:00.0,7,2,26,-60.5,1.0,100
            2020-02-28 23:59:10,2,7,,-70.25,0.5,100
            2020-02-28 23:59:10,2,,26,-70.0,0.25,100
            2020-02-29 00:01:00,7,2,26,,0,100
            """;

    static final List<String> TABLES = List.of(TOSSIM, BARE, NOISE, JUMPS, LINES, K7);
    static final List<String> ALL = List.of(OLD_COOJA, GRAPH, IOT_LAB, TOSSIM, BARE, NOISE, JUMPS, LINES, K7);

    private Examples() {}

    /** Reads a scenario beside a file that is called {@code f}. */
    static LoadedScenario load(Path folder, String file, String scenario) throws IOException {
        Files.writeString(folder.resolve("f"), file);
        return load(folder, scenario);
    }

    static LoadedScenario load(Path folder, String scenario) throws IOException {
        return ScenarioReader.read(Files.writeString(folder.resolve("s.yaml"), scenario), List.of(), Fakes.CATALOGUE);
    }

    /** Writes a scenario with its files, as a results folder holds it, and reads it again. */
    static Scenario replayed(Scenario scenario, Path folder) throws IOException {
        Files.createDirectories(folder);
        for (DataFile file : scenario.files()) {
            file.saveUnder(folder);
        }
        return load(folder, ScenarioWriter.write(scenario)).scenario();
    }

    static byte[] gzipped(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }
}
