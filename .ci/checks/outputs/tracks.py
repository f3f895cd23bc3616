"""Reads a run's tracks with pyBigWig, raw and zoomed, and compares them with its tables.

Usage: tracks.py PREFIX. Prints the expected values as JSON, for the checks of the other readers.
"""

import gzip
import json
import math
import sys

import pyBigWig

# The table's rounding and the track's, together.
TOLERANCE = {"rel_tol": 0.00075, "abs_tol": 1e-9}
BIN = 8192


def read_table(lines):
    lines = [line.rstrip("\n") for line in lines if not line.startswith("##")]
    names = lines[0][1:].split("\t")
    return [dict(zip(names, line.split("\t"))) for line in lines[1:]]


def site_values(site):
    delta = float(site["delta"])
    effect = delta if site["adjusted_delta"] == "NA" else float(site["adjusted_delta"])
    return {
        "delta": delta,
        "evidence": ((effect > 0) - (effect < 0)) * max(0, float(site["log_e"])),
        "control": int(site["control_meth"]) / int(site["control_depth"]),
        "treatment": int(site["treatment_meth"]) / int(site["treatment_depth"]),
    }


def check_bigwig(path, expected):
    file = pyBigWig.open(path)
    assert [name for name in file.chroms() if name in expected] == list(expected), path
    assert file.header()["nLevels"] > 0, path
    assert file.header()["nBasesCovered"] == sum(map(len, expected.values())), path
    for contig, sites in expected.items():
        found = file.intervals(contig)
        assert [(start, end) for start, end, _ in found] == [(start, start + 1) for start, _ in sites], path
        assert all(math.isclose(a[2], b[1], **TOLERANCE) for a, b in zip(found, sites)), path
        # pyBigWig answers from a zoom level when the range is at least two of its bins wide.
        length = file.chroms(contig)
        for start, end in [(0, length)] + [(at, at + 4 * BIN) for at in range(0, length - 4 * BIN, 40 * BIN)]:
            values = [value for at, _, value in found if start <= at < end]
            for kind, summary in ("mean", lambda v: sum(v) / len(v)), ("min", min), ("max", max):
                zoomed = file.stats(contig, start, end, type=kind, exact=False)[0]
                assert math.isclose(zoomed, summary(values), abs_tol=1e-4) if values else zoomed is None, (path, kind)


def check_bigbed(path, dmrs):
    file = pyBigWig.open(path)
    found = [
        [contig, str(start), str(end)] + rest.split("\t")
        for contig, length in file.chroms().items()
        for start, end, rest in file.entries(contig, 0, length) or []
    ]
    assert found == [list(dmr.values()) for dmr in dmrs], path
    assert (file.header()["nLevels"] > 0) == bool(dmrs), path
    assert file.header()["nBasesCovered"] == sum(int(dmr["end"]) - int(dmr["start"]) for dmr in dmrs), path
    assert b"double log_e;" in file.SQL(), path


def main(prefix):
    signals = {}
    for site in read_table(gzip.open(f"{prefix}.sites.tsv.gz", "rt")):
        for track, value in site_values(site).items():
            signals.setdefault(track, {}).setdefault(site["chrom"], []).append((int(site["start"]), value))
    for track, expected in signals.items():
        check_bigwig(f"{prefix}.{track}.bw", expected)
    dmrs = read_table(open(f"{prefix}.dmr.bed"))
    check_bigbed(f"{prefix}.dmr.bb", dmrs)
    dmcs = read_table(open(f"{prefix}.dmc.bed"))
    check_bigbed(f"{prefix}.dmc.bb", dmcs)
    json.dump({"signals": signals, "dmrs": dmrs, "dmcs": dmcs}, sys.stdout)


if __name__ == "__main__":
    main(sys.argv[1])
