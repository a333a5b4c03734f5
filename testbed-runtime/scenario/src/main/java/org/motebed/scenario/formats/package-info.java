/**
 * The files that users bring: positions, Cooja simulations, measured links, noise and movements. Each is one {@code
 * Format}, listed in {@link Formats}, which tells them apart by their content and gives their {@link Contents}.
 */
@Export
package org.motebed.scenario.formats;

import org.osgi.annotation.bundle.Export;
