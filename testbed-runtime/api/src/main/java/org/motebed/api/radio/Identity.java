package org.motebed.api.radio;

import java.util.OptionalLong;

/**
 * What a radio says of itself.
 *
 * @param firmware its name and version
 * @param fixedAddress the EUI-64 of a radio that answers to no other address; the whole run then uses long addresses
 */
public record Identity(String firmware, OptionalLong fixedAddress) {}
