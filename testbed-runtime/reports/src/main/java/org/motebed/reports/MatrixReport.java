package org.motebed.reports;

import java.util.List;
import java.util.Map;
import org.motebed.engine.result.Table;
import org.motebed.engine.result.Tree;

/** The report of a matrix: a heat map for each figure, and why some cells lack runs. */
public final class MatrixReport {
    /**
     * What a matrix found.
     *
     * @param method how the runs go, and over which span each figure is measured
     * @param cells at least {@code attack}, {@code defence}, {@code fits} and {@code note}
     */
    public record Data(
            String name,
            String scenario,
            List<Long> seeds,
            Map<String, String> bundles,
            String method,
            List<HeatMap> maps,
            Table cells) {}

    private MatrixReport() {}

    /** The page, to be stored as UTF-8. */
    public static String html(Data data, List<String> warnings) {
        List<Tree> maps = data.maps().stream()
                .map(map -> Tree.builder()
                        .put("id", map.id())
                        .put("title", map.title())
                        .put("caption", map.caption())
                        .put("svg", map.svg())
                        .build())
                .toList();
        return Page.html(
                Page.origin(data.name(), data.scenario(), data.seeds(), data.bundles())
                        .put("warnings", warnings)
                        .put("method", data.method())
                        .put("maps", maps)
                        .put("cells", data.cells())
                        .build(),
                "matrix.js");
    }
}
