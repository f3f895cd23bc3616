#!/usr/bin/env Rscript
# Runs DSS's multi-factor model (Debian: r-bioc-dss, r-cran-data.table) and tests each formula's last coefficient.
#   designs.R STUDY_FOLDER FORMULA [STUDY_FOLDER FORMULA ...]
# For MODE plain and smoothed, writes dss.MODE.sites.bed (BH at 0.05) into the folder and, for callDMR's site
# threshold P, dss.MODE.regions.P.bed.
suppressMessages({ library(DSS); library(data.table) })

run <- function(study, formula) {
  sheet <- read.csv(file.path(study, "samples.csv"))
  counts <- lapply(file.path(study, sheet$file), function(f) {
    d <- fread(cmd = paste("gzip -dcf", shQuote(f)))
    data.frame(chr = d$V1, pos = d$V2, N = d$V5 + d$V6, X = d$V5)
  })
  bs <- makeBSseqData(counts, sheet$sample)
  for (mode in c("plain", "smoothed")) {
    bed <- function(chr, start, end, name) {
      file <- file.path(study, paste("dss", mode, name, "bed", sep = "."))
      writeLines(sprintf("%s\t%d\t%d", chr, start - 1L, end), file)
    }
    fit <- DMLfit.multiFactor(bs, sheet, as.formula(formula), smoothing = mode == "smoothed")
    test <- DMLtest.multiFactor(fit, coef = ncol(fit$X))
    hit <- test[which(test$fdrs <= 0.05), ]
    bed(hit$chr, hit$pos, hit$pos, "sites")
    for (p in c("1e-5", "1e-3", "1e-2")) {
      dmr <- callDMR(test, p.threshold = as.numeric(p))
      bed(dmr$chr, dmr$start, dmr$end, paste0("regions.", p))
    }
  }
}

jobs <- matrix(commandArgs(TRUE), nrow = 2)
for (job in seq_len(ncol(jobs))) run(jobs[1, job], jobs[2, job])
