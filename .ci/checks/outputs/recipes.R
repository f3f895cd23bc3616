# Runs after the R blocks of docs/recipes.md, and checks what they loaded.
n_dmrs <- as.integer(Sys.getenv("DMRS"))
n_dmcs <- as.integer(Sys.getenv("DMCS"))
plain <- fread(cmd = "gzip -dc out/study.regions.tsv.gz")
stopifnot(
  n_dmrs > 0, nrow(dmrs) == n_dmrs, nrow(dmcs) == n_dmcs, nrow(genes) > 0,
  identical(names(sites)[1:3], c("chrom", "start", "end")), is.numeric(sites$p_fisher),
  min(regions$q) == 1e-300, is.numeric(plain$q), sum(plain$q <= 0.05) == n_dmrs, nrow(significant) == n_dmrs,
  dim(m) == c(n_dmrs, 2), abs(m[, 2] - m[, 1] - dmrs$delta) < 0.001,
  start(track) == dmrs$start + 1, end(track) == end(ranges), start(track) == start(ranges),
  startsWith(track$name, dmrs$gene), length(site_track) == n_dmcs,
  length(delta) == sum(dmrs$n_sites),
  nrow(bs) >= nrow(sites), median(abs(in_dmrs - m)) < 0.03,
  nrow(read_evimeth("out/none.dmr.bed")) == 0, nrow(read_evimeth("out/none.dmr.samples.tsv")) == 0,
  length(import("out/none.dmr.track.bed")) == 0
)
