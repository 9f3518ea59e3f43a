import java.math.BigInteger;
import java.time.Duration;
import java.util.List;

/** Cases for Duration.dividedBy(Duration), each with its remainder. */
final class Quotients extends Cases {
    Quotients(int scale) {
        super(scale);
    }

    @Override
    void generate() {
        // At 2^33 seconds, the library changes its method of division.
        for (Duration divisor : durationsAround(big(0), BILLION, BILLION.shiftLeft(33), END)) {
            BigInteger overflow = nanosOf(divisor).shiftLeft(63);
            for (Duration dividend : durationsAround(big(0), nanosOf(divisor), overflow, END)) {
                divide(dividend, divisor);
            }
        }
        for (int count = 0; count < 200 * scale; count++) {
            divide(anyDuration(), pick(List.of(anyDuration(), Duration.ofNanos(anyLong()))));
        }
    }

    private void divide(Duration dividend, Duration divisor) {
        // The JDK throws the same exception for a divisor of zero as for an overflow.
        String answer = divisor.isZero() ? "EINVAL" : answer(() -> withRemainder(dividend, divisor));
        add(answer, "quotient", dividend, divisor);
    }

    private String withRemainder(Duration dividend, Duration divisor) {
        long quotient = dividend.dividedBy(divisor);
        return words(quotient, dividend.minus(divisor.multipliedBy(quotient)));
    }
}
