#!/usr/bin/env bash
# What unit tests cannot reach: a table on standard input, and the whole of 'eb tables', which is too slow for them.
source "$(dirname "$0")/../lib.sh"

printf 'variance\n2.5\n' | ./evimeth eb variances - --df 4 | diff - <(printf 'variance\testimate\n2.5\t2.5\n')

# Random draws may differ between JDKs, so the manual is compared with the figures left out.
layout() { sed -n '/^### FSEB Table 1/,$p' | tr -d '0-9.-' | grep .; }
./evimeth eb tables | layout | diff - <(layout < docs/papers.md)
