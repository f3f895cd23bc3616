#!/usr/bin/env python3
"""Turn each part of the default method off in a copy of the source, and print what recall and errors do, as Markdown.

    ablation.py WORK_FOLDER [--first-seed 1000] [--only PART ...]

It needs target/evimeth-cli.jar. The work folder keeps the studies, about 1 GB.
"""
import argparse
import subprocess
import tempfile
from pathlib import Path

import numpy as np

import studies
from places import PROJECT

JAR = PROJECT / "target" / "evimeth-cli.jar"
# Part: the class, a text in it, and what replaces that text.
PARTS = {
    "Nothing": None,
    "Coverage weights": ("Coverage", "POWER = 4", "POWER = 0"),
    "Samples' factors c": ("DispersionFit", "round > 0", "false"),
    "Local variance λ (12)": ("LocalVariance", "spansResiduals() ? size : 0", "spansResiduals() ? 0 : 0"),
    "Priors by coverage": ("ReplicateFit", "COVERAGE_CLASSES = 4", "COVERAGE_CLASSES = 1"),
    "Deviance residual (14)": ("ModeratedEvidence", "asymmetry[contrast] != 0", "false"),
    "Hidden axes (15)": ("AxisSearch", "MOST_AXES = 3", "MOST_AXES = 0"),
    "Their mean loading": ("MeanLoading", "ROUNDS = 4", "ROUNDS = 0"),
    "Their weight for luck": ("AxisSearch", "LUCK = 0.01", "LUCK = 0"),
    "Their weight for a shift": ("AxisSearch", "SHIFT = 0.13", "SHIFT = 1e9"),
    "Their limit on size": ("AxisSearch", "MOST_EXPLAINED = 0.3", "MOST_EXPLAINED = 1e9"),
    "Skipping decoys' echoes": ("WindowScan", ">= Math.abs(tests.t()[0][window])", ">= 0"),
    "Decoys' tail (16)": ("DecoyTail", "CAUTION = 4", "CAUTION = 1e300"),
    "Sign flips for a noisy group": ("Layout", "NOISY = 3", "NOISY = 1e9"),
    "Neighbours (5)": ("SiteRanking", "UNCONDITIONAL = 0.005", "UNCONDITIONAL = 0.5"),
    "Sign reversal in (17)": ("DecoyCutoffs", "LEANING = 1.5", "LEANING = 0"),
    "Penalty (21)": ("RegionChoice", "SMALL_PENALTY = 5", "SMALL_PENALTY = 0"),
}


def build(change, folder):
    """A class path on which one class is changed."""
    if change:
        name, old, new = change
        source = next((PROJECT / "src" / "main").rglob(f"{name}.java")).read_text()
        assert source.count(old) == 1, f"{name} no longer has '{old}' once"
        Path(folder, f"{name}.java").write_text(source.replace(old, new))
        subprocess.run(["javac", "-nowarn", "-proc:none", "-cp", JAR, "-d", folder, f"{folder}/{name}.java"], check=True)
    return f"{folder}:{JAR}"


def cell(runs):
    """Recall / false share in percent, of regions and of sites; or the null runs with a call of each."""
    scores = [np.array([run[kind][:2] for run in runs]) for kind in ("region", "site")]
    if np.isnan(scores[0][:, 1]).all():
        return ", ".join(f"{own[:, 0].sum():.0f}" for own in scores)
    return ", ".join(f"{100 * np.nanmean(own[:, 1]):.0f}/{100 * own[:, 0].mean():.0f}" for own in scores)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("work", type=Path)
    parser.add_argument("--first-seed", type=int, default=1000)
    parser.add_argument("--only", nargs="+", default=list(PARTS), choices=PARTS)
    args = parser.parse_args()
    stems = studies.draw_all(args.work, args.first_seed)
    print("| Turned off | " + " | ".join(stems) + " |\n" + "|---" * (1 + len(stems)) + "|")
    for part in args.only:
        with tempfile.TemporaryDirectory() as folder:
            scores = studies.run(build(PARTS[part], folder), stems)
        print(f"| {part} | " + " | ".join(map(cell, scores.values())) + " |", flush=True)


if __name__ == "__main__":
    main()
