#!/usr/bin/env python3
"""Score evimeth and DSS's multi-factor model on simulated trends and interactions, as recall / false share.

    designs.py PATH_TO_EVIMETH WORK_FOLDER [--seeds 1 2 3] [--scenarios trend ...]

Counts are pooled over the seeds. A call is false when it holds no changed CpG, as a call of a main effect does.
Studies and DSS's results are kept between runs.
"""
import argparse
import subprocess
from pathlib import Path

import numpy as np

from caller import Caller
from score import read_bed

TREND = ("--design trend --replicates 2,2,2,2", "--predictor dose", "~ dose")
INTERACTION = ("--design interaction --replicates 3,3", "--interaction strain", "~ group * strain")
NOISY = "--regional-sd 0.5 --read-length 100"
# The options of simulate, the options of call, DSS's formula, and further options of simulate.
SCENARIOS = {
    "trend": (*TREND, ""),
    "trend-noisy": (*TREND, NOISY),
    "interaction": (*INTERACTION, ""),
    "interaction-noisy": (*INTERACTION, NOISY),
}
CALLS = {
    "Sites": {"evimeth": "run.dmc.bed", "DSS": "dss.plain.sites.bed", "DSS, smoothed": "dss.smoothed.sites.bed"},
    "Regions": {"evimeth": "run.dmr.bed",
                **{f"DSS{label}, {p}": f"dss.{mode}.regions.{p}.bed"
                   for mode, label in (("plain", ""), ("smoothed", ", smoothed")) for p in ("1e-5", "1e-3", "1e-2")}},
}


def count(study, kind, file):
    """Planted sites or regions that were found, all planted ones, false calls, and all calls."""
    sites = read_bed(study / "truth_sites.tsv")
    calls = np.searchsorted(sites[:, 0], read_bed(study / file))
    found = np.zeros(len(sites), bool)
    for first, end in calls:
        found[first:end] = True
    planted = np.searchsorted(sites[:, 0], sites if kind == "Sites" else read_bed(study / "truth.bed"))
    return sum(found[a:b].any() for a, b in planted), len(planted), sum(a == b for a, b in calls), len(calls)


def prepare(args):
    """Simulates the missing studies and runs DSS on them, in one process because it is slow to load."""
    jobs = []
    for seed in args.seeds:
        for scenario in args.scenarios:
            design, _, formula, noise = SCENARIOS[scenario]
            study = args.work / f"{scenario}-{seed}"
            if not (study / "dss.smoothed.regions.1e-2.bed").exists():
                subprocess.run([args.evimeth, "simulate", "--output", study, "--seed", str(seed), "--contigs", "1",
                                "--sites", "50000", *design.split(), *noise.split()], check=True)
                jobs += [study, formula]
    if jobs:
        subprocess.run(["Rscript", Path(__file__).with_name("designs.R"), *jobs], check=True, stdout=subprocess.DEVNULL)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("evimeth")
    parser.add_argument("work", type=Path)
    parser.add_argument("--seeds", nargs="+", type=int, default=[1, 2, 3])
    parser.add_argument("--scenarios", nargs="+", default=list(SCENARIOS), choices=SCENARIOS)
    args = parser.parse_args()
    prepare(args)
    studies = {scenario: [args.work / f"{scenario}-{seed}" for seed in args.seeds] for scenario in args.scenarios}
    caller = Caller(args.evimeth)
    for scenario, folders in studies.items():
        for study in folders:
            caller.call(study / "samples.csv", study / "run", *SCENARIOS[scenario][1].split())
    for kind, files in CALLS.items():
        print(f"| {kind} | {' | '.join(studies)} |\n{'|---' * (len(studies) + 1)}|")
        for method, file in files.items():
            totals = [np.sum([count(study, kind, file) for study in folders], axis=0) for folders in studies.values()]
            cells = [f"{found / planted:.2f} / {false / max(1, calls):.3f}" for found, planted, false, calls in totals]
            print(f"| {method} | {' | '.join(cells)} |")
        print()


if __name__ == "__main__":
    main()
