package org.motebed.scenario.text;

import java.util.ArrayList;
import java.util.List;

/** What parts the cells of a row, in the order in which to try: those that are least often text come first. */
public enum Separator {
    SEMICOLON(";"),
    TAB("\t"),
    BAR("|"),
    COMMA(","),
    BLANKS(" \t");

    private static final int MAX_CELLS = 1000;

    private final String characters;

    Separator(String characters) {
        this.characters = characters;
    }

    /** The trimmed cells, without empty ones at the end. Double quotes protect a separator, as in RFC 4180. */
    public List<String> split(String line) {
        return split(line, MAX_CELLS);
    }

    List<String> split(String line, int maxCells) {
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i <= line.length() && cells.size() < maxCells; i++) {
            if (i == line.length() || (!quoted && characters.indexOf(line.charAt(i)) >= 0)) {
                if (this != BLANKS || !cell.isEmpty()) {
                    cells.add(cell.toString().strip());
                }
                cell.setLength(0);
            } else if (line.charAt(i) == '"') {
                quoted = !quoted;
            } else {
                cell.append(line.charAt(i));
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }
}
