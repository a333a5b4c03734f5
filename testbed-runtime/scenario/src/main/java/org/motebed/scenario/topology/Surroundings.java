package org.motebed.scenario.topology;

import java.util.List;
import java.util.Optional;
import org.motebed.engine.medium.Links;
import org.motebed.scenario.formats.Contents;

/**
 * What a topology depends on beside its own keys.
 *
 * @param file what {@link TopologyType#file} gave
 * @param warnings to add to
 */
public record Surroundings(long seed, Links links, Optional<Contents> file, List<String> warnings) {}
