#!/usr/bin/env python3
"""Run evimeth on the real studies as they are labelled, and with the exact method on random splits.

    cohorts.py PATH_TO_EVIMETH [--first-seed 0] [--planted 20] [--nulls 20]
"""
import argparse
import csv
import gzip
import tempfile

import numpy as np

from caller import Caller
from places import DATA
from resample import load, score, write_study

COHORTS = DATA / "cohorts"


def rows(path):
    with open(path) as f:
        return [line.split("\t") for line in f if not line.startswith("#")]


def spans(path):
    return [(row[0], int(row[1]), int(row[2])) for row in rows(path)]


def overlapping(these, those):
    return np.array([any(c == d and a < y and x < b for d, x, y in those) for c, a, b in these])


def labelled(caller, out):
    caller.call(COHORTS / "klein/samples.csv", out, "--control", "control")
    truth = spans(COHORTS / "klein/truth.bed")
    regions, sites = spans(f"{out}.dmr.bed"), spans(f"{out}.dmc.bed")
    with gzip.open(f"{out}.sites.tsv.gz", "rt") as f:
        tested = [(r[0], int(r[1]), int(r[2])) for r in map(str.split, f) if r[0][0] != "#"]
    true = overlapping(sites, truth)
    print(f"klein: regions {overlapping(truth, regions).mean():.2f} / {1 - overlapping(regions, truth).mean():.3f};",
          f"sites {true.sum() / overlapping(tested, truth).sum():.2f} / {1 - true.mean():.3f}")

    caller.call(COHORTS / "aml/samples.csv", out, "--control", "NBM")
    print("aml:", len(rows(f"{out}.dmr.bed")), "regions")
    with open(COHORTS / "colorectal/samples.csv") as f:
        sheet = list(csv.DictReader(f))
    pair = next(column for column in sheet[0] if column not in ("sample", "group", "file"))
    caller.call(COHORTS / "colorectal/samples.csv", out, "--control", sheet[-1]["group"], "--covariate", pair)
    print("colorectal:", len(rows(f"{out}.dmr.bed")), "regions")

    caller.call(COHORTS / "met1/samples.csv", out, "--control", "WT")
    wild = load(COHORTS / "met1")
    level, called = wild.meth[:, 0] / np.maximum(1, wild.depth[:, 0]), np.zeros(len(wild.pos), bool)
    for _, start, end in spans(f"{out}.dmr.bed"):
        called |= (wild.pos > start) & (wild.pos <= end)
    print(f"met1: {len(rows(f'{out}.dmr.bed'))} regions; {(level[called] >= 0.2).mean():.2f} of their sites are at 0.2",
          f"or more; they cover {called[(level >= 0.5) & (wild.depth[:, 0] >= 5)].mean():.3f} of those at 0.5 or more")


def exact(caller, args):
    for name, size in (("cohort37", 10), ("cohort37", 8), ("klein", 6)):
        cohort, results = load(COHORTS / name), {True: [], False: []}
        for planted, count in ((True, args.planted), (False, args.nulls)):
            for seed in range(args.first_seed, args.first_seed + count):
                with tempfile.TemporaryDirectory() as out:
                    truth = write_study(cohort, (size, size), seed, planted, out)
                    caller.call(f"{out}/samples.csv", f"{out}/o", "--fdr-method", "exact")
                    results[planted].append([score(cohort, truth, f"{out}/o.{kind}.bed") for kind in ("dmr", "dmc")])
        cells = [f"{kind} {np.mean([r[i][kind + '_found'] for r in results[True]]):.2f}"
                 f" / {np.mean([r[i]['fdp'] for r in results[True]]):.3f},"
                 f" in {sum(r[i]['calls'] > 0 for r in results[False])}/{args.nulls} nulls"
                 for i, kind in enumerate(("regions", "sites"))]
        print(f"exact, {name} {size} v {size}:", "; ".join(cells), flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("evimeth")
    parser.add_argument("--first-seed", type=int, default=0)
    parser.add_argument("--planted", type=int, default=20)
    parser.add_argument("--nulls", type=int, default=20)
    args = parser.parse_args()
    caller = Caller(args.evimeth)
    with tempfile.TemporaryDirectory() as out:
        labelled(caller, f"{out}/o")
    exact(caller, args)


if __name__ == "__main__":
    main()
