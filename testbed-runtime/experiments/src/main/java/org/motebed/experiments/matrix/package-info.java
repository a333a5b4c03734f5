/**
 * Every attack against every defence. {@code Matrix} turns a scenario into one experiment, with a setting for each pair
 * that fits, and a sweep does its runs. {@code MatrixFiles} then measures each run over the same span.
 */
package org.motebed.experiments.matrix;
