package org.evimeth.genome;

import org.apiguardian.api.API;

/** The strand codes used in primitive arrays. Each is the character that a BED file shows. */
@API(status = API.Status.STABLE)
public final class Strand {
    /** A cytosine of the top strand. */
    public static final byte TOP = '+';

    /** A cytosine of the bottom strand; its position is that of the top strand's G. */
    public static final byte BOTTOM = '-';

    /** Both strands merged onto the top strand's C, or a strand that is not known. */
    public static final byte NONE = '.';

    private Strand() {}

    /** Whether a site belongs to a region. Either may have no strand, and then it does. */
    @API(status = API.Status.INTERNAL)
    public static boolean agree(byte site, byte region) {
        return site == region || site == NONE || region == NONE;
    }
}
