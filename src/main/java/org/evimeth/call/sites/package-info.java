/**
 * Internal: evidence and decisions at single sites.
 *
 * <p>{@code SiteTest} is supported API; the rest is internal.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package org.evimeth.call.sites;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
