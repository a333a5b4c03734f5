package org.motebed.reports;

import java.util.List;
import java.util.Locale;

/**
 * A grid of shaded numbers, as an SVG picture that stands alone.
 *
 * @param tiles row by row
 */
public record HeatMap(
        String id, String title, String caption, List<String> rows, List<String> columns, List<Tile> tiles) {
    private static final int TILE_WIDTH = 74;
    private static final int TILE_HEIGHT = 20;
    private static final int LETTER_WIDTH = 7;
    private static final int MARGIN = 8;
    private static final int MAX_LABEL = 48;
    private static final int MAX_LEVEL_LABEL = 11;

    // Okabe and Ito's vermilion and a blue, both light enough for black text.
    private static final int BAD = 0xe8752a;
    private static final int GOOD = 0x4a9fd8;

    /**
     * One cell.
     *
     * @param interval half the width of its interval; may be empty
     * @param shade from -1 for the worst over 0, which is white, to 1; NaN for a cell without a value
     * @param note shown on hovering; may be empty
     */
    public record Tile(String text, String interval, double shade, String note) {}

    public String svg() {
        boolean slanted = longest(columns) > MAX_LEVEL_LABEL;
        int left = 2 * MARGIN + LETTER_WIDTH * longest(rows);
        int top = 2 * TILE_HEIGHT + MARGIN + (slanted ? LETTER_WIDTH * longest(columns) / 2 : 0);
        int grid = left + TILE_WIDTH * columns.size() + (slanted ? LETTER_WIDTH * longest(columns) : 0);
        int width = MARGIN + Math.max(grid, MARGIN + 8 * title.length());
        int height = top + TILE_HEIGHT * rows.size() + MARGIN;
        StringBuilder svg = new StringBuilder(format(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d'"
                        + " font-family='Helvetica, Arial, sans-serif' font-size='12' text-anchor='middle'>\n"
                        + "<rect width='%1$d' height='%2$d' fill='#fff'/>\n"
                        + "<text x='%d' y='%d' text-anchor='start' font-size='14' font-weight='bold'>%s</text>\n",
                width, height, MARGIN, TILE_HEIGHT, escaped(title)));
        for (int column = 0; column < columns.size(); column++) {
            svg.append(format(
                    "<text transform='translate(%d %d)%s>%s</text>\n",
                    left + TILE_WIDTH * column + TILE_WIDTH / 2,
                    top - 6,
                    slanted ? " rotate(-30)' text-anchor='start'" : "'",
                    label(columns.get(column))));
        }
        for (int row = 0; row < rows.size(); row++) {
            svg.append(format(
                    "<g transform='translate(%d %d)'><text x='-%d' y='14' text-anchor='end'>%s</text>\n",
                    left, top + TILE_HEIGHT * row, MARGIN, label(rows.get(row))));
            for (int column = 0; column < columns.size(); column++) {
                svg.append(draw(tiles.get(row * columns.size() + column), TILE_WIDTH * column));
            }
            svg.append("</g>\n");
        }
        return svg.append("</svg>\n").toString();
    }

    private static String draw(Tile tile, int x) {
        String drawn = format(
                "<rect x='%d' width='%d' height='%d' fill='#%06x'/><text x='%d' y='14'>%s%s</text>",
                x,
                TILE_WIDTH - 1,
                TILE_HEIGHT - 1,
                colour(tile.shade),
                x + TILE_WIDTH / 2,
                escaped(tile.text),
                tile.interval.isEmpty() ? "" : "<tspan font-size='9'> ±" + escaped(tile.interval) + "</tspan>");
        return (tile.note.isEmpty() ? drawn : "<g><title>" + escaped(tile.note) + "</title>" + drawn + "</g>") + "\n";
    }

    private static int colour(double shade) {
        if (Double.isNaN(shade)) {
            return 0xe6e6e6;
        }
        int rgb = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int full = ((shade < 0 ? BAD : GOOD) >> shift) & 0xff;
            rgb |= (int) Math.round(255 + (full - 255) * Math.min(1, Math.abs(shade))) << shift;
        }
        return rgb;
    }

    private static int longest(List<String> labels) {
        return Math.min(
                MAX_LABEL, labels.stream().mapToInt(String::length).max().orElse(0));
    }

    private static String label(String text) {
        return text.length() <= MAX_LABEL
                ? escaped(text)
                : "<title>" + escaped(text) + "</title>" + escaped(text.substring(0, MAX_LABEL - 1)) + "…";
    }

    /** XML has no way to write most control characters, or half a surrogate pair. */
    private static String escaped(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }

    @SuppressWarnings("AnnotateFormatMethod") // Its annotations are not on the class path.
    private static String format(String template, Object... values) {
        return String.format(Locale.ROOT, template, values);
    }
}
