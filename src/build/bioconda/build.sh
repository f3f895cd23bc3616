#!/usr/bin/env bash
# Installs the unpacked archive. The launcher follows its link to find the jar.
set -euo pipefail
mkdir -p "$PREFIX/share/evimeth" "$PREFIX/bin"
cp -R evimeth lib docs nextflow wdl test-resources "$PREFIX/share/evimeth/"
ln -s ../share/evimeth/evimeth "$PREFIX/bin/evimeth"
