"""Packs studies of known truth once, so that many builds can be scored on the same ones. Calls.java tests them."""
import subprocess
import tempfile
from dataclasses import replace
from pathlib import Path

import numpy as np
from scipy.special import ndtr, ndtri

import hard
import resample
import sweep
from resample import Cohort, load
from sweep import COHORTS, Study, groups, people, plant, thin


def split(name, sizes, planted):
    """As real.py."""
    def draw(rng, cohorts, _):
        counts = people(rng, [cohorts[name]], sum(sizes))
        study, dose = groups(counts, sizes[1])
        region = resample.plant(rng, counts, counts.meth, counts.depth, dose > 0) if planted else np.full(len(counts.pos), -1)
        return replace(study, region=region)
    return draw


def design(make, *options, planted=(0, 3, 15, 40)):
    """As sweep.py."""
    def draw(rng, cohorts, run):
        study = plant(rng, *make(rng, list(cohorts.values())), planted[run % len(planted)])
        return replace(study, options=(*study.options, *options))
    return draw


def many_controls(rng, cohorts):
    counts = people(rng, cohorts, 33)
    return groups(thin(rng, counts, min(1, 10 / counts.depth.mean())), 3)


def global_loss(rng, cohorts, _):
    study, dose = groups(people(rng, list(cohorts.values()), 6), 3)
    meth = rng.binomial(study.counts.meth, 1 - dose * rng.uniform(0.15, 0.5) * rng.uniform(0.8, 1.2, 6))
    return replace(study, counts=replace(study.counts, meth=meth), region=np.zeros(len(meth), int))


def tumours(rng, cohorts):
    """6 v 6, with tumours that are 20% to 100% pure."""
    study, dose = groups(people(rng, cohorts, 12), 6)
    return study, dose * rng.uniform(0.2, 1, 12)


def noisy_group(rng, *_):
    """6 v 2. The two vary five times as much as the six."""
    pos, level = hard.genome(rng)
    levels, region = hard.plant(rng, level, 1, 100)
    spread = np.r_[[0.1] * 6, 0.5, 0.5][:, None]
    noise = spread * (0.8 * hard.smooth(rng, pos, 8, 1000) + 0.6 * rng.normal(size=(8, len(pos))))
    depth = rng.poisson(20, noise.shape)
    meth = rng.binomial(depth, ndtr(ndtri(levels[[0] * 6 + [1, 1]]) * np.sqrt(1 + spread**2) + noise))
    return replace(groups(Cohort(np.full(len(pos), "chr1"), pos, meth.T, depth.T), 2)[0], region=region)


def shallow_null(rng, *_):
    """3 v 3 at depths of 4 and 60, and at levels of 1% and 97%."""
    level = np.where(np.arange(10000) // 500 % 2, 0.97, 0.01)[:, None]
    depth = np.full((10000, 6), [4, 4, 4, 60, 60, 60])
    counts = Cohort(np.full(10000, "chr1"), 1 + 50 * np.arange(10000), rng.binomial(depth, level), depth)
    return replace(groups(counts, 3)[0], region=np.full(10000, -1))


def off_target(rng, cohorts, _):
    study = plant(rng, *groups(people(rng, list(cohorts.values()), 24), 12), 6, (0.08, 0.25))
    return sweep.with_off_target(rng, study)


# Name: how a study is drawn, and the number of runs.
KINDS = {
    "Two groups": (design(sweep.two_groups, planted=(3, 15, 40)), 36),
    "Tiles, trend": (design(sweep.trend, "--tiles", 200, planted=(3, 15, 40)), 18),
    "30 v 3": (design(many_controls, planted=(40,)), 6),
    "klein, 3 v 3": (split("klein", (3, 3), True), 20),
    "2 v 2": (split("cohort37", (2, 2), True), 12),
    "Tumours": (design(tumours, planted=(100,)), 6),
    "Noisy group": (noisy_group, 6),
    "Global loss": (global_loss, 12),
    "Off target": (off_target, 3),
    "Nulls, klein": (split("klein", (3, 3), False), 50),
    "Nulls, shallow": (shallow_null, 12),
}


def pack(study, stem):
    c = study.counts
    contig = np.unique(c.chrom, return_inverse=True)[1]
    np.column_stack([contig, c.pos, c.meth, c.depth])[c.depth.any(1)].astype(">i4").tofile(f"{stem}.bin")
    np.save(f"{stem}.npy", np.array([contig * 2**32 + c.pos, study.region]))
    rows = [study.options, study.columns, *zip(*study.columns.values())]
    Path(f"{stem}.txt").write_text("".join("\t".join(map(str, row)) + "\n" for row in rows))


def draw_all(folder, first_seed, kinds=KINDS):
    """Packs the studies that the folder lacks. Returns their paths by kind."""
    folder.mkdir(parents=True, exist_ok=True)
    stems = {kind: [folder / f"{kind}_{first_seed + run}" for run in range(runs)] for kind, (_, runs) in kinds.items()}
    missing = [(kind, run, stem) for kind in stems for run, stem in enumerate(stems[kind]) if not Path(f"{stem}.txt").exists()]
    cohorts = {name: load(COHORTS / name) for name in ("cohort37", "klein") if missing}
    for kind, run, stem in missing:
        pack(kinds[kind][0](np.random.default_rng(first_seed + run), cohorts, run), stem)
    return stems


def score(stem, calls):
    """For regions and for sites: the false share, the recall or NaN, and which sites are called."""
    place, region = np.load(f"{stem}.npy")
    order = np.argsort(place)
    place, region, changed = place[order], region[order], region[order] >= 0
    rows, scores = [line.split() for line in calls.read_text().splitlines()], {}
    for kind in ("region", "site"):
        ends = np.array([[int(r[1][1:]) * 2**32 + int(at) for at in r[2:4]] for r in rows if r[0] == kind], int).reshape(-1, 2)
        first, after = np.searchsorted(place, ends[:, 0]), np.searchsorted(place, ends[:, 1], "right")
        called = np.cumsum(np.bincount(first, minlength=len(place) + 1) - np.bincount(after, minlength=len(place) + 1))[:-1] > 0
        before = np.r_[0, np.cumsum(changed)]
        found = len(set(region[called & changed])) / (region.max() + 1) if kind == "region" and changed.any() else np.nan
        recall = (called & changed).sum() / changed.sum() if kind == "site" and changed.any() else found
        scores[kind] = ((before[after] == before[first]).sum() / max(1, len(ends)), recall, place[called], len(ends))
    return scores


def run(class_path, stems, *java_options):
    """Each kind's scores, study by study."""
    with tempfile.TemporaryDirectory() as out:
        Path(out, "list").write_text("".join(f"{stem}\n" for own in stems.values() for stem in own))
        subprocess.run(["java", "-XX:+UseSerialGC", *java_options, "-cp", class_path, Path(__file__).with_name("Calls.java"), f"{out}/list", out], check=True)
        return {kind: [score(stem, Path(out, stem.name)) for stem in own] for kind, own in stems.items()}
