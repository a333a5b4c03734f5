/** A live run as its clients read and write it: what the CoAP gateway and the dashboard have in common. */
@Export
@Version("0.1.0")
package org.motebed.host.view;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
