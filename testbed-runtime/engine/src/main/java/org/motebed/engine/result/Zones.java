package org.motebed.engine.result;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Delivery by area: the nodes' bounding box in 100 equal zones (Papadimitriou, Le Fessant, Viana and Sengul, IV-C). */
public final class Zones {
    private static final int SIDE = 10;
    private static final int FAILURE_PERCENT = 60;

    /** A rectangle in metres, with the packets that its honest nodes sent and those of them that arrived. */
    public record Zone(double x, double y, double width, double height, long sent, long delivered) {
        public double deliveryRatio() {
            return (double) delivered / sent;
        }

        /** Whether it lost more than 60%. */
        public boolean failed() {
            return lostOver(FAILURE_PERCENT);
        }

        private boolean lostOver(int percent) {
            return 100 * (sent - delivered) > percent * sent;
        }
    }

    private Zones() {}

    /** The zones that sent anything, row by row. The arrays have an entry for each node; NaN is unknown. */
    public static List<Zone> of(double[] x, double[] y, double[] sent, double[] delivered) {
        Axis columns = Axis.over(x);
        Axis rows = Axis.over(y);
        long[] zoneSent = new long[SIDE * SIDE];
        long[] zoneDelivered = new long[SIDE * SIDE];
        for (int node = 0; node < x.length; node++) {
            if (Double.isNaN(delivered[node])) {
                continue;
            }
            int zone = rows.stripOf(y[node]) * SIDE + columns.stripOf(x[node]);
            zoneSent[zone] += (long) sent[node];
            zoneDelivered[zone] += (long) delivered[node];
        }
        return IntStream.range(0, SIDE * SIDE)
                .filter(zone -> zoneSent[zone] > 0)
                .mapToObj(zone -> new Zone(
                        columns.startOf(zone % SIDE),
                        rows.startOf(zone / SIDE),
                        columns.step,
                        rows.step,
                        zoneSent[zone],
                        zoneDelivered[zone]))
                .toList();
    }

    /** The summary's {@code zones}. */
    public static Tree describe(List<Zone> zones) {
        List<Zone> failed = zones.stream().filter(Zone::failed).toList();
        return Tree.builder()
                .put("sending", zones.size())
                .put("failed", failed.size())
                .put(
                        "failed_delivery_ratio",
                        failed.stream().map(Zone::deliveryRatio).reduce(0.0, Double::sum) / failed.size())
                .put("lost_over_40", countLostOver(zones, 40))
                .put("lost_over_80", countLostOver(zones, 80))
                .build();
    }

    /** The summary's {@code zones} where true positions, or deliveries, are not known. */
    public static Tree unknown() {
        Tree.Builder out = Tree.builder();
        describe(List.of()).fields().keySet().forEach(key -> out.put(key, Double.NaN));
        return out.build();
    }

    private static long countLostOver(List<Zone> zones, int percent) {
        return zones.stream().filter(zone -> zone.lostOver(percent)).count();
    }

    private record Axis(double least, double step) {
        static Axis over(double[] places) {
            DoubleSummaryStatistics range = Arrays.stream(places).summaryStatistics();
            return new Axis(range.getMin(), (range.getMax() - range.getMin()) / SIDE);
        }

        int stripOf(double place) {
            return step == 0 ? 0 : Math.min(SIDE - 1, (int) ((place - least) / step));
        }

        double startOf(int strip) {
            return least + strip * step;
        }
    }
}
