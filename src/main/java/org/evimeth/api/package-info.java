/**
 * The library. Read or build an {@link org.evimeth.api.Experiment}, filter and subset it, test it under
 * {@link org.evimeth.api.CallOptions}, and stream or write its {@link org.evimeth.api.Results}.
 * {@link org.evimeth.api.Pipeline} runs a study from files to files, whole or in stages. Nothing here exits the JVM,
 * prints, or keeps global state.
 *
 * <h2>Supported API</h2>
 *
 * <p>These keep working in later releases. <b>Every other class is internal</b>, even if it is public, and may change
 * in any release.
 *
 * <ul>
 *   <li>This package, {@code org.evimeth.stats.fseb} and {@code org.evimeth.stats.shrinkage}, with their
 *       {@link org.evimeth.stats.Draws}.
 *   <li>The sample table: {@link org.evimeth.study.SampleSheet} and {@link org.evimeth.study.Sample}.
 *   <li>Options: {@link org.evimeth.counts.ReadOptions}, {@link org.evimeth.counts.Modification},
 *       {@link org.evimeth.genome.Context} and {@link org.evimeth.call.FdrMethod}.
 *   <li>{@link org.evimeth.io.Progress}, {@link org.evimeth.io.InputException} and
 *       {@link org.evimeth.io.UsageException}.
 *   <li>Plugins: {@link org.evimeth.call.sites.SiteTest}, and {@link org.evimeth.counts.formats.CountFormat} with its
 *       {@code Preview}, {@code RowParser}, {@code Fields}, {@code Site} and {@link org.evimeth.genome.Strand}.
 * </ul>
 */
@NullMarked
package org.evimeth.api;

import org.jspecify.annotations.NullMarked;
