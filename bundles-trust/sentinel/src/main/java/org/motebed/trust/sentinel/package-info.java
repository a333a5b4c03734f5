/**
 * A defence that needs no time of peace, sends nothing and believes no one's word. {@link Sentry} keeps a
 * {@link Dossier} on each neighbour, with four audits: of forwarding, of advertised cost, of loops and of floods.
 *
 * <p>Overhearing is lossy, so a packet that was not heard to go on proves little. But a MAC numbers its frames, and
 * {@link Reception} thus knows when it has missed none. {@link ForwardingAudit} tells such a proven drop from a mere
 * miss, and {@link ForwardingTests} runs a sequential test on each.
 *
 * <p>A finding that no honest node should cause is a conviction, with an alert. One that might be the link's or another
 * node's fault is a doubt, without. {@link Probation} turns both into a surcharge on the link. It is never a veto, so a
 * node without another way keeps its route, and the cost that it then advertises sends its children elsewhere.
 */
package org.motebed.trust.sentinel;
