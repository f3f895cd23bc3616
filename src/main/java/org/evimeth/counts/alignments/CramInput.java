package org.evimeth.counts.alignments;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.evimeth.io.ByteInput;
import org.evimeth.io.InputException;

/** The bytes of a CRAM file, watched for its end marker: htsjdk takes one cut between containers as whole. */
final class CramInput extends InputStream {
    /** The last eight bytes of the end-of-file container (CRAM 3 specification, section 9). */
    private static final long END_MARKER = 0x01000100ee63014bL;

    private static final int MAJOR_VERSION_OFFSET = 4;

    private final ByteInput input;
    private long lastBytes;

    CramInput(ByteInput input) {
        this.input = input;
    }

    @Override
    public int read() {
        int next = input.read();
        lastBytes = next < 0 ? lastBytes : lastBytes << 8 | next;
        return next;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        int count = input.read(into, offset, length);
        for (int i = Math.max(0, count - Long.BYTES); i < count; i++) {
            lastBytes = lastBytes << 8 | (into[offset + i] & 0xff);
        }
        return count;
    }

    /** Reads what is left, and refuses a file of version 3 or later that does not end with the marker. */
    void requireEnd() {
        try {
            transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw new InputException(input.path(), e);
        }
        if (input.head()[MAJOR_VERSION_OFFSET] >= 3 && lastBytes != END_MARKER) {
            throw new InputException(input.path(), "the CRAM file is truncated: it lacks the end-of-file container");
        }
    }
}
