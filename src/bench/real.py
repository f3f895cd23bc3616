#!/usr/bin/env python3
"""Hold evimeth's error rate and power against targets on real people's samples (see resample.py).

    real.py PATH_TO_EVIMETH [--first-seed 0] [--nulls 100] [--planted 30] [--only klein] [--cohort FOLDER]

Under the null the FDR is the share of splits with any call. Exits 1 when a target is missed.
--cohort runs another folder of samples instead, for the error rates alone.
"""
import argparse
import sys
import tempfile
from pathlib import Path

import numpy as np
from scipy.stats import binom

from caller import Caller
from places import DATA
from resample import load, score, write_study

COHORTS = DATA / "cohorts"
# Cohort and group sizes: the least recall of regions and of sites, and the least share of changed sites in called regions.
TARGETS = {
    ("klein", (3, 3)): (0.72, 0.40, 0.80),
    ("klein", (6, 6)): (0.93, 0.62, 0.80),
    ("cohort37", (2, 2)): (0.60, 0.50, 0.80),
    ("cohort37", (3, 3)): (0.85, 0.75, 0.85),
    ("cohort37", (10, 3)): (0.87, 0.78, 0.85),
}
FDR = 0.05


def splits(caller, cohort, sizes, seeds, planted):
    """The scores of each split's regions, and of its sites."""
    runs = {"regions": [], "sites": []}
    for seed in seeds:
        with tempfile.TemporaryDirectory() as out:
            truth = write_study(cohort, sizes, seed, planted, out)
            caller.call(f"{out}/samples.csv", f"{out}/o")
            runs["regions"].append(score(cohort, truth, f"{out}/o.dmr.bed"))
            runs["sites"].append(score(cohort, truth, f"{out}/o.dmc.bed"))
    return runs


def null_checks(runs):
    for kind, scores in runs.items():
        calls = [s["calls"] for s in scores if s["calls"]]
        yield f"{kind} in {len(calls)}/{len(scores)} nulls (most {max(calls, default=0)})", len(calls) <= binom.ppf(0.9, len(scores), FDR)


def planted_checks(runs, targets):
    for kind, found, least in (("regions", "regions_found", targets[0]), ("sites", "sites_found", targets[1])):
        fdp, recall = np.array([s["fdp"] for s in runs[kind]]), np.mean([s[found] for s in runs[kind]])
        yield f"{kind} FDR {fdp.mean():.3f} (worst {fdp.max():.2f})", fdp.mean() <= FDR + 0.01
        yield f"{kind} recall {recall:.2f}", recall >= least
    inside = np.mean([s["sites_true"] for s in runs["regions"] if s["calls"]] or [0])
    yield f"changed share of regions {inside:.2f}", inside >= targets[2]


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("evimeth")
    parser.add_argument("--first-seed", type=int, default=0)
    parser.add_argument("--nulls", type=int, default=100)
    parser.add_argument("--planted", type=int, default=30)
    parser.add_argument("--only")
    parser.add_argument("--cohort", type=Path)
    args = parser.parse_args()
    cases = {(COHORTS / name, sizes): t for (name, sizes), t in TARGETS.items() if args.only in (None, name)}
    if args.cohort:
        cases = {(args.cohort, sizes): (0, 0, 0) for sizes in ((3, 3), (6, 6))}
    caller, missed = Caller(args.evimeth), []
    for (folder, sizes), targets in cases.items():
        cohort, name = load(folder), f"{folder.name} {sizes[0]} v {sizes[1]}"
        nulls, planted = (splits(caller, cohort, sizes, range(args.first_seed, args.first_seed + n), plant)
                          for n, plant in ((args.nulls, False), (args.planted, True)))
        checks = [*null_checks(nulls), *planted_checks(planted, targets)]
        print(f"{name}:", "; ".join(text + " MISSED" * (not ok) for text, ok in checks), flush=True)
        missed += [f"{name} {text}" for text, ok in checks if not ok]
    print(f"{len(missed)} targets missed.", "; ".join(missed))
    sys.exit(bool(missed))


if __name__ == "__main__":
    main()
