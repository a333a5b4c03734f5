package org.motebed.launcher.text;

import java.util.List;
import java.util.stream.Stream;
import org.motebed.experiments.matrix.Cell;
import org.motebed.experiments.matrix.Figure;

/** A matrix's delivery, for the terminal. */
public final class MatrixText {
    private MatrixText() {}

    /** From cells that come row by row. */
    public static String of(String method, List<Cell> cells) {
        List<String> defences = cells.stream().map(Cell::defence).distinct().toList();
        TextTable table = new TextTable(line("reachable delivery, %", defences.stream())).numbersFrom(1);
        for (int first = 0; first < cells.size(); first += defences.size()) {
            List<Cell> row = cells.subList(first, first + defences.size());
            table.add(line(row.get(0).attack(), row.stream().map(cell -> cell.text(Figure.REACHABLE_RATIO))));
        }
        StringBuilder text = new StringBuilder(table + "\n");
        cells.stream()
                .filter(cell -> !cell.note().isEmpty())
                .map(cell ->
                        (cell.fits() ? "* " + cell.attack() + " against " + cell.defence() + ": " : "× ") + cell.note())
                .distinct()
                .forEach(note -> text.append(TextTable.printable(note)).append('\n'));
        return text + TextTable.printable(method).replace(". ", ".\n") + "\n";
    }

    private static String[] line(String first, Stream<String> rest) {
        return Stream.concat(Stream.of(first), rest).toArray(String[]::new);
    }
}
