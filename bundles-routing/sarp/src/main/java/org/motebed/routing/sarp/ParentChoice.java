package org.motebed.routing.sarp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.motebed.api.Address;
import org.motebed.api.Timer;
import org.motebed.api.routing.RoutingContext;

/** The choice of a transaction parent among parents, peers and children (3.3.4). */
final class ParentChoice {
    private final RoutingContext context;
    private final NeighbourTable table;
    private final Timer searchPause;

    /**
     * A neighbour that could take the transaction.
     *
     * @param step its hop count minus this node's: below 0 for a parent, 0 for a peer, above 0 for a child
     * @param hasOtherParent whether the two-hop table shows it a way to the sink that avoids this node
     * @param lot the last of the tie-breaks; the lowest wins
     */
    record Candidate(int address, int step, double trust, boolean hasOtherParent, long lot) {}

    private static final Comparator<Candidate> BEST_FIRST = Comparator.comparingDouble(Candidate::trust)
            .reversed()
            .thenComparingInt(Candidate::step)
            .thenComparing(candidate -> !candidate.hasOtherParent)
            .thenComparingLong(Candidate::lot);

    ParentChoice(RoutingContext context, NeighbourTable table) {
        this.context = context;
        this.table = table;
        searchPause = context.timer(() -> {});
    }

    /** The paper's rule; {@link Address#NONE} if there is no candidate. */
    static int among(List<Candidate> candidates, double parentThreshold, double peerThreshold) {
        return best(candidates, -1)
                .filter(parent -> parent.trust >= parentThreshold)
                .or(() -> best(candidates, 0).filter(parentOrPeer -> parentOrPeer.trust >= peerThreshold))
                .or(() -> best(candidates, Integer.MAX_VALUE))
                .map(Candidate::address)
                .orElse(Address.NONE);
    }

    /** The best of the allowed neighbours, or {@link Address#NONE}. */
    int choose(IntPredicate allowed) {
        int leastBad = searchPause.isRunning() ? leastBadParent() : Address.NONE;
        if (leastBad != Address.NONE && allowed.test(leastBad)) {
            return leastBad;
        }
        return among(
                candidates().stream()
                        .filter(candidate -> allowed.test(candidate.address))
                        .toList(),
                context.get(SarpVariant.PARENT_THRESHOLD),
                context.get(SarpVariant.PEER_THRESHOLD));
    }

    /**
     * A packet has looked long for a detour. If distrust is what keeps this node from its parents, it takes the best of
     * them for a time, since each transaction would otherwise search again. Gives that parent, or {@link Address#NONE}.
     */
    int giveUpSearch() {
        long pauseUs = context.get(SarpVariant.SEARCH_PAUSE);
        int leastBad = pauseUs > 0 ? leastBadParent() : Address.NONE;
        if (leastBad != Address.NONE && !searchPause.isRunning()) {
            context.count("searches_given_up", 1);
            searchPause.start(pauseUs);
        }
        return leastBad;
    }

    /** Where no trusted way leads on, the transaction goes back: the neighbour takes that for a loop and tries another. */
    int onwardFrom(int previous) {
        int onward = choose(address -> address != previous);
        return isTrusted(onward) ? onward : choose(address -> true);
    }

    /** Whether a neighbour answers, and the defences' trust in it reaches the lower threshold. */
    boolean isTrusted(int address) {
        return !isUnfit(address) && 1 / context.weigh(address, 1) >= context.get(SarpVariant.PEER_THRESHOLD);
    }

    /** The neighbours that no defence vetoes and that lead somewhere, by address. */
    List<Candidate> candidates() {
        List<Candidate> candidates = new ArrayList<>();
        for (NeighbourTable.Entry entry : table.usable()) {
            double weight = context.weigh(entry.address, 1);
            int step = entry.hops - table.hops();
            List<Beacon.Heard> beyond = entry.heard.stream()
                    .filter(heard -> heard.address() != context.address())
                    .toList();
            if (Double.isFinite(weight) && (step < 0 || !beyond.isEmpty())) {
                boolean hasOtherParent = step < 0 || beyond.stream().anyMatch(heard -> heard.hops() < entry.hops);
                double trust = entry.standing() / Math.max(1, weight);
                candidates.add(new Candidate(entry.address, step, trust, hasOtherParent, entry.lot));
            }
        }
        return candidates;
    }

    /** Whether a transaction should leave this next hop before its end. */
    boolean isUnfit(int address) {
        NeighbourTable.Entry entry = table.find(address);
        return entry == null
                || entry.failures >= context.get(SarpVariant.MAX_FAILURES)
                || Double.isInfinite(context.weigh(address, 1));
    }

    /** The best parent that answers, if the defences distrust every one; else {@link Address#NONE}. */
    private int leastBadParent() {
        List<Candidate> parents = candidates().stream()
                .filter(candidate -> candidate.step < 0 && !isUnfit(candidate.address))
                .toList();
        double threshold = context.get(SarpVariant.PARENT_THRESHOLD);
        return parents.stream().allMatch(parent -> 1 / context.weigh(parent.address, 1) < threshold)
                ? among(parents, 0, 0)
                : Address.NONE;
    }

    private static Optional<Candidate> best(List<Candidate> candidates, int maxStep) {
        return candidates.stream()
                .filter(candidate -> candidate.step <= maxStep)
                .min(BEST_FIRST);
    }
}
