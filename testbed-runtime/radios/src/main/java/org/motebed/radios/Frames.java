package org.motebed.radios;

import org.motebed.api.frame.ByteWriter;
import org.motebed.api.frame.Bytes;
import org.motebed.api.frame.Fcs;
import org.motebed.api.frame.Frame;
import org.motebed.api.frame.MalformedException;

/** Frames without their check sequence, which radios add, drop or overwrite. */
final class Frames {
    static final int FCS_BYTES = 2;

    private Frames() {}

    static Bytes withoutFcs(Bytes whole) {
        return whole.slice(0, whole.length() - FCS_BYTES);
    }

    static Bytes withFcs(Bytes checked) {
        int fcs = Fcs.of(checked);
        return new ByteWriter().bytes(checked).u8(fcs).u8(fcs >> 8).toBytes();
    }

    /** Throws {@link MalformedException} if the bytes are no frame. */
    static Frame parseChecked(Bytes checked) {
        return Frame.parse(withFcs(checked));
    }
}
