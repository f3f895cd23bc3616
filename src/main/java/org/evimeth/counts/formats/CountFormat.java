package org.evimeth.counts.formats;

import org.apiguardian.api.API;
import org.evimeth.counts.ReadOptions;

/**
 * One layout of count table. Decoding, splitting, headers, sorting, strands and the reference are handled elsewhere: a
 * format only recognises its rows and says what their fields mean.
 *
 * <p>A plugin is a public class with a public constructor without arguments, named in its jar's
 * {@code META-INF/services/org.evimeth.counts.formats.CountFormat}. Plugins are tried before the built-in formats.
 */
@API(status = API.Status.STABLE)
public interface CountFormat {
    /** The name for {@code --format} and the summary: lower case, without spaces. */
    String name();

    /** Whether a file that starts like this is of this format. It must not throw, whatever the rows hold. */
    boolean matches(Preview preview);

    /** A parser for one file. It is also called when the user names this format for a file that does not match. */
    RowParser parser(Preview preview, ReadOptions options);
}
