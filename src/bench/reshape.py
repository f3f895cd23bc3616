#!/usr/bin/env python3
"""Turn a study of one contig into one with another kind of genome, for speed.sh.

    reshape.py scaffolds|contigs|chh STUDY_DIR OUT_DIR

scaffolds: the same counts on 60,000 contigs.
contigs: the same counts on contigs of five sites, which keep their positions, so that the contigs are long and empty.
chh: 100 million cytosines three bases apart and 3% methylated, at the study's depths halved, as cytosine reports.
"""
import gzip
import shutil
import sys
from pathlib import Path

import numpy as np

SCAFFOLDS, CHH_COPIES = 60_000, 333


def scaffolds(table, positions, _):
    per = -(-len(positions) * 1000 // SCAFFOLDS)
    scaffold = np.searchsorted(positions, table[:, 0]) * 1000 // per
    first = positions[np.searchsorted(np.arange(len(positions)) * 1000 // per, scaffold)]
    return coverage(scaffold, table[:, 0] - first + 100, table)


def contigs(table, positions, _):
    return coverage(np.searchsorted(positions, table[:, 0]) // 5, table[:, 0], table)


def coverage(scaffold, position, table):
    rows = zip(scaffold.tolist(), position.tolist(), table[:, 1].tolist(), table[:, 2].tolist())
    text = "".join(f"scaffold{s}\t{p}\t{p}\t{100 * x / (x + u):.6g}\t{x}\t{u}\n" for s, p, x, u in rows)
    yield gzip.compress(text.encode(), 4)


def chh(table, positions, rng):
    index = np.searchsorted(positions, table[:, 0])
    depth = rng.binomial(table[:, 1] + table[:, 2], 0.5)
    meth = rng.binomial(depth, 0.01 + 0.1 * (1 - table[:, 1] / (table[:, 1] + table[:, 2])))
    rows = zip((3 * index + 1).tolist(), meth.tolist(), depth.tolist())
    text = "".join(f"@\t{p}\t{'+-'[p % 7 % 2]}\t{x}\t{m - x}\tCHH\tCAT\n" for p, x, m in rows).encode()
    for copy in range(1, CHH_COPIES + 1):
        yield gzip.compress(text.replace(b"@", b"chr%d" % copy), 1)


def main():
    kind, study, out = {"scaffolds": scaffolds, "contigs": contigs, "chh": chh}[sys.argv[1]], Path(sys.argv[2]), Path(sys.argv[3])
    out.mkdir(parents=True, exist_ok=True)
    tables = {file: np.loadtxt(file, usecols=(1, 4, 5), dtype=np.int64) for file in sorted(study.glob("*.cov.gz"))}
    listed, rng = study / "positions.npy", np.random.default_rng(1)
    positions = np.load(listed) if listed.exists() else np.unique(np.concatenate([t[:, 0] for t in tables.values()]))
    for file, table in tables.items():
        with open(out / file.name, "wb") as f:
            f.writelines(kind(table, positions, rng))
    shutil.copy(study / "samples.csv", out)


if __name__ == "__main__":
    main()
