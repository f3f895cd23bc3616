package org.evimeth.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** UTF-16 or UTF-32 text, recoded as UTF-8. */
final class WideText extends BulkInput {
    private final Reader reader;
    private final Charset charset;
    private final char[] chars = new char[8192];
    private byte[] bytes = new byte[0];
    private int used;

    private WideText(InputStream source, Charset charset) {
        this.charset = charset;
        reader = new InputStreamReader(source, charset.newDecoder());
    }

    /** The input as UTF-8. Wide text is known by its byte-order mark, or by a zero in every other byte. */
    static InputStream asUtf8(ByteInput input) {
        if (input.startsWith("\u00ff\u00fe\0\0") || input.startsWith("\0\0\u00fe\u00ff")) {
            return new WideText(input, Charset.forName("UTF-32"));
        }
        if (input.startsWith("\u00ff\u00fe") || input.startsWith("\u00fe\u00ff")) {
            return new WideText(input, StandardCharsets.UTF_16);
        }
        byte[] head = input.head();
        if (zerosOnlyAt(head, 1)) {
            return new WideText(input, StandardCharsets.UTF_16LE);
        }
        return zerosOnlyAt(head, 0) ? new WideText(input, StandardCharsets.UTF_16BE) : input;
    }

    private static boolean zerosOnlyAt(byte[] head, int parity) {
        for (int i = 0; i < Math.min(head.length, 8); i++) {
            if ((head[i] == 0) != (i % 2 == parity)) {
                return false;
            }
        }
        return head.length >= 4;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (used == bytes.length && !decode()) {
            return -1;
        }
        int count = Math.min(length, bytes.length - used);
        System.arraycopy(bytes, used, into, offset, count);
        used += count;
        return count;
    }

    private boolean decode() throws IOException {
        try {
            int count = reader.read(chars, 0, chars.length - 1);
            if (count <= 0) {
                return false;
            }
            if (Character.isHighSurrogate(chars[count - 1])) {
                count += Math.max(0, reader.read(chars, count, 1));
            }
            bytes = new String(chars, 0, count).getBytes(StandardCharsets.UTF_8);
            used = 0;
            return true;
        } catch (CharacterCodingException e) {
            throw new IOException("the " + charset + " text is truncated or damaged", e);
        }
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
