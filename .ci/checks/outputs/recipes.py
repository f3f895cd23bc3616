# Runs after the Python blocks of docs/recipes.md, checks what they loaded, and joins the input files itself.
import os

assert len(dmrs) == (regions.q <= 0.05).sum() == int(os.environ["DMRS"])
assert list(sites.columns[:3]) == ["chrom", "start", "end"] and sites.p_fisher.dtype == float
assert read_evimeth("out/none.dmr.bed").empty

inputs = {
    row.sample: pd.read_csv(row.file, sep="\t", names=["chrom", "end", "last", "percent", "c", "t"], index_col=[0, 1])
    for row in pd.read_csv("samples.csv").itertuples()
}
for matrix, count in (methylated, lambda rows: rows.c), (depth, lambda rows: rows.c + rows.t):
    joined = pd.concat({name: count(rows) for name, rows in inputs.items()}, axis=1).fillna(0).astype(int).sort_index()
    pd.testing.assert_frame_equal(matrix.droplevel("start"), joined)
