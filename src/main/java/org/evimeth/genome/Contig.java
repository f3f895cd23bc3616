package org.evimeth.genome;

/**
 * One sequence of a study's genome.
 *
 * @param name the name that outputs use
 * @param length in bases; never less than the end of the last site
 */
public record Contig(String name, int length) {}
