package org.evimeth.stats.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.Random;
import org.evimeth.stats.series.ClassicFseb;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BaselinesTest {
    @Test
    void fisherEqualsTheSumInWholeNumbers() {
        for (int m1 = 1; m1 <= 10; m1++) {
            for (int m2 = 1; m2 <= 10; m2++) {
                for (int cell = 0; cell < (m1 + 1) * (m2 + 1); cell++) {
                    check(cell % (m1 + 1), m1, cell / (m1 + 1), m2);
                }
            }
        }
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            int m1 = 1 + random.nextInt(120);
            int m2 = i % 2 == 0 ? m1 : 1 + random.nextInt(120);
            check(random.nextInt(m1 + 1), m1, random.nextInt(m2 + 1), m2);
        }
    }

    private static void check(int x1, int m1, int x2, int m2) {
        BigInteger observed = choose(m1, x1).multiply(choose(m2, x2));
        BigInteger sum = BigInteger.ZERO;
        for (int k = Math.max(0, x1 + x2 - m2); k <= Math.min(m1, x1 + x2); k++) {
            BigInteger ways = choose(m1, k).multiply(choose(m2, x1 + x2 - k));
            sum = ways.compareTo(observed) <= 0 ? sum.add(ways) : sum;
        }
        double expected = Math.log(sum.doubleValue() / choose(m1 + m2, x1 + x2).doubleValue());
        assertThat(FisherExact.logP(x1, m1, x2, m2))
                .as("%d/%d %d/%d", x1, m1, x2, m2)
                .isCloseTo(expected, within(1e-7));
    }

    private static BigInteger choose(int n, int k) {
        BigInteger ways = BigInteger.ONE;
        for (int i = 0; i < k; i++) {
            ways = ways.multiply(BigInteger.valueOf(n - i)).divide(BigInteger.valueOf(i + 1));
        }
        return ways;
    }

    /** From R 4.2.2: sums of dhyper(log = TRUE); pnorm(log = TRUE) of prop.test; lbeta with a Beta(2, 3) prior. */
    @ParameterizedTest
    @CsvSource({
        "500000, 1000000, 502000, 1000000, -5.36054425605141, -5.36495893732766, -8.55701447487809",
        "100000, 1000000, 900000, 1000000, -736133.474090679, -640007.256977452, 736111.774760497",
        "1, 1, 3, 1000000, -12.4292171968439, -125006.190402076, -10.6140322541943",
        "300, 1000, 250000, 1000000, -7.9893981450674, -8.24397711258794, -2.65750332456082",
        "0, 1000000, 1000000, 1000000, -1386286.18785236, -1000007.48012072, 1386230.94651158"
    })
    void allThreeTestsStayAccurateAtAMillionReads(
            int x1, int m1, int x2, int m2, double fisher, double score, double classic) {
        assertThat(FisherExact.logP(x1, m1, x2, m2)).isCloseTo(fisher, within(1e-5));
        assertThat(ScoreTest.logP(x1, m1, x2, m2)).isCloseTo(score, within(1e-5));
        assertThat(ClassicFseb.logE(x1, m1, x2, m2, 2, 3)).isCloseTo(classic, within(1e-5));
    }

    @Test
    void theScoreTestGivesOneAtZeroAndFullMethylation() {
        assertThat(ScoreTest.logP(0, 5, 0, 9)).isZero();
        assertThat(ScoreTest.logP(5, 5, 9, 9)).isZero();
    }
}
