/**
 * A live run as a web page, on Felix HTTP. The server keeps no state for a client: the page asks for the {@link MapView
 * map} a few times a second and for the {@link FiguresView figures} once, and each answer is whole. So a reload or a
 * lost connection needs no repair, and a slow browser is sent no more than it asks for.
 */
package org.motebed.dashboard;
