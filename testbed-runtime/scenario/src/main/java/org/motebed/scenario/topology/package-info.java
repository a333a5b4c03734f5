/**
 * Places nodes. A {@code topology.type} is one {@code TopologyType}, listed in {@link Topologies}.
 */
@Export
package org.motebed.scenario.topology;

import org.osgi.annotation.bundle.Export;
