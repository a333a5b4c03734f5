package org.motebed.routing.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.motebed.api.routing.Neighbour;

class NeighbourTableTest {
    private static final class Entry extends NeighbourTable.Row {
        Entry(int address) {
            super(address);
        }

        @Override
        protected Neighbour toNeighbour() {
            return new Neighbour(address, 1, 1);
        }
    }

    private final NeighbourTable<Entry> table = new NeighbourTable<>(5);

    NeighbourTableTest() {
        List.of(9, 4, 7, 2).forEach(address -> table.entries().add(new Entry(address)));
    }

    @Test
    void findsAndListsByAddress() {
        assertThat(table.find(7)).isSameAs(table.entries().get(2));
        assertThat(table.find(8)).isNull();
        assertThat(table.room()).isEqualTo(1);
        assertThat(table.neighbours()).extracting(Neighbour::address).containsExactly(2, 4, 7, 9);
    }

    @Test
    void entriesThatDoNotFitComeNext() {
        assertThat(inTurnWithout7(2)).containsExactly(4, 2);
        assertThat(inTurnWithout7(2)).containsExactly(9, 4);
        assertThat(inTurnWithout7(10)).containsExactly(2, 9, 4);
    }

    private List<Integer> inTurnWithout7(int most) {
        return table.inTurn(most, entry -> entry.address != 7).stream()
                .map(entry -> entry.address)
                .toList();
    }
}
