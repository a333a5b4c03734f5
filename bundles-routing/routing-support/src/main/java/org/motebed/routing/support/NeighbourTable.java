package org.motebed.routing.support;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.motebed.api.routing.Neighbour;

/**
 * A mote's small table of neighbours, in the order in which they came. Who gives way in a full one is the protocol's
 * choice.
 *
 * @param <E> what the protocol keeps of a neighbour
 */
public final class NeighbourTable<E extends NeighbourTable.Row> {
    /** One neighbour's entry. */
    public abstract static class Row {
        public final int address;

        protected Row(int address) {
            this.address = address;
        }

        /** The entry as attacks, defences and the next protocol see it. */
        protected abstract Neighbour toNeighbour();
    }

    private final List<E> entries = new ArrayList<>();
    private final int capacity;
    private int turn;

    /** An empty table. */
    public NeighbourTable(int capacity) {
        this.capacity = capacity;
    }

    /** The entries themselves: adding to the list, or removing from it, changes the table. */
    public List<E> entries() {
        return entries;
    }

    /** How many more entries fit. */
    public int room() {
        return capacity - entries.size();
    }

    /** A neighbour's entry, or null. */
    public @Nullable E find(int address) {
        for (int i = 0; i < entries.size(); i++) {
            if (entries.get(i).address == address) {
                return entries.get(i);
            }
        }
        return null;
    }

    /** Up to so many of the wanted entries, going on where the last call left off. */
    public List<E> inTurn(int most, Predicate<E> wanted) {
        List<E> taken = new ArrayList<>();
        for (int i = 0; i < entries.size() && taken.size() < most; i++) {
            turn = (turn + 1) % entries.size();
            if (wanted.test(entries.get(turn))) {
                taken.add(entries.get(turn));
            }
        }
        return taken;
    }

    /** All entries, by address. */
    public List<Neighbour> neighbours() {
        return entries.stream()
                .map(Row::toNeighbour)
                .sorted(Comparator.comparingInt(Neighbour::address))
                .toList();
    }
}
