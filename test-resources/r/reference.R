# Makes two small coverage files and every pooled statistic of their sites, in base R. Run it in this folder.
set.seed(1)
n <- 300
window <- 10
position <- cumsum(2 + rgeom(n, 1 / 60))
level <- plogis(rep(rnorm(n / 20, 0.5, 2.5), each = 20) + rnorm(n, 0, 0.4))
shifted <- ifelse(seq_len(n) %in% c(41:70, 200:215, 260), 1 - level, level)
m1 <- 1 + rnbinom(n, 3, mu = 25)
m2 <- 1 + rnbinom(n, 3, mu = 18)
x1 <- rbinom(n, m1, level)
x2 <- rbinom(n, m2, shifted)

write_coverage <- function(x, m, file) {
  write.table(data.frame("chr1", position, position, round(100 * x / m, 4), x, m - x), file,
              sep = "\t", quote = FALSE, row.names = FALSE, col.names = FALSE)
}
write_coverage(x1, m1, "control.cov")
write_coverage(x2, m2, "treatment.cov")

# Equation (2) of docs/methods.md.
classic <- function(i) {
  near <- setdiff(max(1, i - window):min(n, i + window), i)
  rates <- c(x1[near] / m1[near], x2[near] / m2[near])
  mu <- mean(rates)
  depth <- mean(c(m1[near], m2[near]))
  phi <- (depth * mean((rates - mu)^2) / (mu * (1 - mu)) - 1) / (depth - 1)
  clamp <- function(value) min(0.99, max(0.01, value))
  strength <- 1 / (if (is.finite(phi)) clamp(phi) else 0.01) - 1
  a <- clamp(mu) * strength
  b <- strength - a
  x <- x1[i] + x2[i]
  m <- m1[i] + m2[i]
  lbeta(x1[i] + a, m1[i] - x1[i] + b) + lbeta(x2[i] + a, m2[i] - x2[i] + b) - 2 * lbeta(a, b) -
    (dbinom(x, m, x / m, log = TRUE) - lchoose(m, x))
}
fisher <- function(i) fisher.test(matrix(c(x1[i], m1[i] - x1[i], x2[i], m2[i] - x2[i]), 2))$p.value
score <- function(i) {
  p <- suppressWarnings(prop.test(c(x1[i], x2[i]), c(m1[i], m2[i]), correct = FALSE)$p.value)
  if (is.na(p)) 1 else p
}

log_e_classic <- sapply(1:n, classic)
p_fisher <- sapply(1:n, fisher)
p_score <- sapply(1:n, score)
expected <- data.frame(
  delta = x2 / m2 - x1 / m1,
  log_e_classic, q_classic = p.adjust(pmin(1, exp(-log_e_classic)), "BH"),
  p_fisher, q_fisher = p.adjust(p_fisher, "BH"),
  p_score, q_score = p.adjust(p_score, "BH"))
write.table(data.frame(start = position - 1, signif(expected, 8)), "expected.tsv", sep = "\t", quote = FALSE, row.names = FALSE)
cat(R.version.string, "\n", sep = "", file = "version.txt")
