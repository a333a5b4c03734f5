package org.motebed.api.radio;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.motebed.api.Capability;

/**
 * What a real radio can do. A variant that needs more is refused before the run.
 *
 * @param offers some of {@link Capability#OF_RADIOS}; noise and exact timing are beyond any driver, and are ignored
 * @param reasons why it lacks others, and what the user can do about that
 */
public record Abilities(List<Capability> offers, Map<Capability, String> reasons) {
    /** Copies the collections. */
    public Abilities {
        offers = offers.stream()
                .filter(offer -> !offer.equals(Capability.NOISE) && !offer.equals(Capability.EXACT_TIMING))
                .toList();
        reasons = Map.copyOf(reasons);
    }

    /** A radio that can do this much. */
    public static Abilities of(Capability... offers) {
        return new Abilities(List.of(offers), Map.of());
    }

    /** A copy that lacks something, for a reason that a refusal will quote. */
    public Abilities lacking(Capability lacked, String reason) {
        Map<Capability, String> all = new HashMap<>(reasons);
        all.put(lacked, reason);
        return new Abilities(
                offers.stream().filter(offer -> !offer.equals(lacked)).toList(), all);
    }
}
