/**
 * Internal: evidence and decisions at single sites.
 *
 * <p>{@code SiteTest} is supported API; the rest is internal.
 */
@NullMarked
package org.evimeth.call.sites;

import org.jspecify.annotations.NullMarked;
