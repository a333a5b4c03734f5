package org.motebed.scenario.formats;

import org.motebed.scenario.text.Source;

/** One format of users' files. */
interface Format {
    /** Whether a file is meant to be in this format, judged by its content. */
    boolean recognises(Source source);

    Contents read(Source source);
}
