# Makes twelve small coverage files, and the effects that lm finds in them under six designs. Run it in this folder.
set.seed(1)
regions <- 20
width <- 10
depth <- 200
# The columns are unbalanced, so that no effect is a plain difference of the groups' means.
sheet <- data.frame(
  sample = sprintf("s%02d", 1:12),
  group = rep(c("control", "treatment"), each = 6),
  file = sprintf("s%02d.cov", 1:12),
  age = c(31, 45, 38, 52, 29, 60, 48, 66, 41, 70, 57, 63),
  dose = c(0, 5, 0, 1, 2, 10, 1, 10, 2, 5, 20, 0),
  strain = c("A", "A", "A", "A", "B", "B", "A", "A", "B", "B", "B", "B"),
  pair = paste0("p", c(1:6, 1:6)),
  animal = paste0("a", c(1, 1, 1, 2, 2, 3, 4, 5, 5, 6, 6, 6)),
  patient = paste0("q", c(1, 1, 1, 2, 3, 4, 1, 2, 2, 3, 4, 4)))
write.csv(sheet, "samples.csv", quote = FALSE, row.names = FALSE)
write_rows <- function(rows, file, header = FALSE) {
  write.table(rows, file, sep = "\t", quote = FALSE, row.names = FALSE, col.names = header)
}

region <- rep(seq_len(regions), each = width)
start <- 5000L * seq_len(regions)
position <- start[region] + 20L * seq_len(width)
write_rows(data.frame("chr1", start, start + 300L), "regions.bed")

causes <- scale(model.matrix(~ group * strain + age + dose, sheet)[, -1])
logit <- rnorm(regions, 0, 0.7) + matrix(rnorm(regions * ncol(causes), 0, 0.2), regions) %*% t(causes) +
  rnorm(regions * nrow(sheet), 0, 0.25)
level <- plogis(logit[region, ] + rnorm(length(region), 0, 0.3) + rnorm(length(region) * nrow(sheet), 0, 0.2))
methylated <- matrix(rbinom(length(level), depth, level), nrow(level))
for (i in seq_len(nrow(sheet))) {
  x <- methylated[, i]
  write_rows(data.frame("chr1", position, position, 100 * x / depth, x, depth - x), sheet$file[i])
}

effects <- function(y) {
  d <- cbind(sheet, y)
  c(covariate = coef(lm(y ~ age + group, d))[["grouptreatment"]],
    paired = coef(lm(y ~ pair + group, d))[["grouptreatment"]],
    trend = coef(lm(y ~ age + dose, d))[["dose"]],
    interaction = coef(lm(y ~ group * strain, d))[["grouptreatment:strainB"]],
    between = coef(lm(y ~ group, aggregate(y ~ animal + group, d, mean)))[["grouptreatment"]],
    within = coef(lm(y ~ patient + group, aggregate(y ~ patient + group, d, mean)))[["grouptreatment"]])
}
fit <- function(levels) signif(t(apply(levels, 1, effects)), 5)
write_rows(fit(rowsum(methylated, region) / (width * depth)), "expected_regions.tsv", TRUE)
write_rows(fit(methylated / depth), "expected_sites.tsv", TRUE)
writeLines(R.version.string, "version.txt")
