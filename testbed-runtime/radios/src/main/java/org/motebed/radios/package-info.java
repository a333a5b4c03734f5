/**
 * The built-in drivers. Each is a factory ({@link SpinelDriver}), a link that stands for one radio ({@link SpinelLink}),
 * and codecs without state of their own ({@link Hdlc}, {@link Spinel}, {@link RawStream}). A link has a thread that
 * reads, which passes frames to the listener and replies to the waiting caller through {@link Replies}. The serial
 * drivers share {@link SerialLine}, and the {@link Greeter} that finds out what is on a port.
 */
package org.motebed.radios;
