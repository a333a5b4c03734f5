/** What the engine needs of real radios, and the rules for what may run on them. */
@Export
package org.motebed.engine.device;

import org.osgi.annotation.bundle.Export;
