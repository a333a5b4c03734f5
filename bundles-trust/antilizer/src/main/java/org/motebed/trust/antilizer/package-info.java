/**
 * Antilizer (Tomić, Chen, Breza and McCann, 2018).
 *
 * <p>{@link Surveillance} keeps a {@link Profile} of each neighbour, and counts what it overhears in that profile's
 * {@link Observation}. At the end of a slot the counts become a vector, {@link FourierFeatures} maps it, and
 * {@link Expose} scores it against the neighbour's past. {@link SubjectiveTrust} turns the score into a weight on the
 * link, and {@link Conduct} tells whether a change of routes explains an anomaly. {@link Guard} acts on any other: it
 * blacklists, short of a {@link LastResort}, and has {@link Notifier} send a ticket to the sink, where
 * {@link BaseStation} runs the {@link TicketFilter} and floods what follows from its verdicts. {@link Wire} has the
 * messages' bytes.
 */
package org.motebed.trust.antilizer;
