#!/usr/bin/env Rscript
# Holds the interactions' effects on the germination cohort against lm, over 1 kb tiles.
#   germination.R COHORT_FOLDER WORK_FOLDER
args <- commandArgs(TRUE)
evimeth <- Sys.getenv("EVIMETH", "./evimeth")
samples <- file.path(args[1], "samples.csv")
sheet <- read.csv(samples)
sheet$group <- relevel(factor(sheet$group), "Col-0")

run <- function(name, suffix, ...) {
  prefix <- file.path(args[2], name)
  stopifnot(system2(evimeth, shQuote(c(..., "--samples", samples, "--quiet", "--output", prefix))) == 0)
  function(file = suffix) {
    lines <- grep("^##", readLines(paste0(prefix, file)), invert = TRUE, value = TRUE)
    read.delim(text = sub("^#", "", lines), check.names = FALSE)
  }
}
test <- function(kind) {
  run(kind, ".regions.tsv.gz", "call", "--control", "Col-0", "--interaction", paste0("day:", kind), "--tiles", 1000,
      "--intervals", complete, "--hidden-factors", 0, "--no-tracks")()
}
# Both sides use the sites with reads in every sample, and lm knows no hidden factor.
complete <- file.path(args[2], "complete.bed")
by_site <- run("sites", ".depth.tsv.gz", "matrix", "--min-samples", nrow(sheet))
sites <- by_site()
writeLines(sprintf("%s\t%d\t%d", sites$chrom, sites$start, sites$end), complete)
counts <- run("tiles", ".depth.tsv.gz", "matrix", "--tiles", 1000, "--min-samples", nrow(sheet))
depth <- counts()
reads <- as.matrix(depth[sheet$sample])
level <- as.matrix(counts(".methylated.tsv.gz")[sheet$sample]) / reads
deep <- which(apply(reads, 1, min) >= 100)

report <- function(what, ours, theirs) {
  cat(sprintf("%s: %d values, r = %.3f, slope %.3f, median gap %.5f, sd of lm's %.5f\n", what, length(ours),
              cor(ours, theirs), coef(lm(ours ~ theirs))[2], median(abs(ours - theirs)), sd(theirs)))
}
at <- function(table) table[match(paste(depth$chrom, depth$start)[deep], paste(table$chrom, table$start)), ]

slopes <- sapply(deep, function(i) coef(lm(level[i, ] ~ group * day, sheet))[["grouprdd:day"]])
ours <- at(test("numeric"))$adjusted_delta
report("day:numeric, unweighted lm of the tiles' levels", ours, slopes)

# Equation (25): each sample's departure from its sites' pooled levels, weighted by its reads.
m <- as.matrix(sites[sheet$sample])
x <- as.matrix(by_site(".methylated.tsv.gz")[sheet$sample])
excess <- rowsum(x - m * rowSums(x) / rowSums(m), paste(sites$chrom, sites$start %/% 1000 * 1000), reorder = FALSE)
line <- grep('"dispersion"', readLines(file.path(args[2], "numeric.summary.json")), value = TRUE)
phi <- as.numeric(gsub(".*: |,", "", line))
report("day:numeric, weighted lm", ours, sapply(deep, function(i) {
  coef(lm(excess[i, ] / reads[i, ] ~ group * day, sheet, weights = reads[i, ] / (1 + phi * (reads[i, ] - 1))))[["grouprdd:day"]]
}))

cells <- at(test("factor"))
effects <- sapply(0:5, function(day) cells[[paste0("level_rdd_", day)]] - cells[[paste0("level_Col_0_", day)]])
terms <- t(sapply(deep, function(i) tail(coef(lm(level[i, ] ~ group * factor(day), sheet, weights = reads[i, ])), 5)))
report("day:factor", c(effects[, -1] - effects[, 1]), c(terms))
