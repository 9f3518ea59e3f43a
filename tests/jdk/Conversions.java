import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Cases for TimeUnit, for converting durations from and to it, and for their arithmetic. */
final class Conversions extends Cases {
    /** In the order of tu_rounding. */
    private static final List<RoundingMode> ROUNDINGS =
            List.of(RoundingMode.DOWN, RoundingMode.FLOOR, RoundingMode.CEILING, RoundingMode.HALF_EVEN);

    Conversions(int scale) {
        super(scale);
    }

    @Override
    void generate() {
        for (TimeUnit unit : TimeUnit.values()) {
            add(unit.name(), "unit_name", unit);
            for (TimeUnit other : TimeUnit.values()) {
                for (long value : values(unit, other)) {
                    add(words(other.convert(value, unit)), "convert", value, unit, other);
                }
            }
            for (long amount : values(unit, TimeUnit.SECONDS)) {
                String answer = answer(() -> Duration.of(amount, unit.toChronoUnit()));
                add(answer, "duration_of", amount, unit);
            }
            for (Duration duration : durations(unit)) {
                add(words(unit.convert(duration)), "convert_duration", duration, unit);
            }
        }
        for (long by : longsAround(1, 1L << 32, Long.MAX_VALUE)) {
            for (Duration duration : durationsAround(big(0), END.divide(big(by == 0 ? 1 : by)), END)) {
                scale(duration, by);
            }
        }
        for (int count = 0; count < 100 * scale; count++) {
            scale(anyDuration(), anyLong());
            convertRate(anyLong(), anyRate(), anyRate(), random.nextInt(4));
            round(anyDuration(), anyRate(), pick(List.of(TimeUnit.values())), random.nextInt(4));
        }
    }

    private void scale(Duration duration, long by) {
        add(answer(() -> duration.multipliedBy(by)), "multiply", duration, by);
        // The JDK throws the same exception for zero as for an overflow.
        add(by == 0 ? "EINVAL" : answer(() -> duration.dividedBy(by)), "divide", duration, by);
    }

    private long anyRate() {
        return Math.max(1, anyLong() & Long.MAX_VALUE >> random.nextInt(63));
    }

    private static BigInteger quotient(BigInteger dividend, BigInteger divisor, int rounding) {
        BigDecimal exact = new BigDecimal(dividend);
        return exact.divide(new BigDecimal(divisor), ROUNDINGS.get(rounding)).toBigInteger();
    }

    private void convertRate(long ticks, long from, long to, int rounding) {
        BigInteger exact = quotient(big(ticks).multiply(big(to)), big(from), rounding);
        add(answer(exact::longValueExact), "rate", ticks, from, to, rounding);
    }

    private void round(Duration duration, long step, TimeUnit unit, int rounding) {
        BigInteger length = big(step).multiply(big(unit.toNanos(1)));
        BigInteger exact = quotient(nanosOf(duration), length, rounding).multiply(length);
        add(answer(() -> ofNanos(exact)), "round_to", duration, step, unit, rounding);
    }

    /** Returns the values at which the result changes or overflows, and some random ones. */
    private List<Long> values(TimeUnit from, TimeUnit to) {
        long ratio = Math.max(to.convert(1, from), from.convert(1, to));
        long limit = Long.MAX_VALUE / ratio;
        List<Long> values = new ArrayList<>(longsAround(0, Long.MAX_VALUE));
        boolean divides = from.compareTo(to) < 0;
        values.addAll(divides ? longsAround(ratio, limit * ratio) : longsAround(limit));
        for (int count = 0; count < 6 * scale; count++) {
            values.add(anyLong());
        }
        return values;
    }

    private List<Duration> durations(TimeUnit to) {
        BigInteger unit = big(to.toNanos(1));
        BigInteger overflow = unit.shiftLeft(63);
        BigInteger lastStep = overflow.subtract(unit);
        List<Duration> durations =
                new ArrayList<>(durationsAround(big(0), unit, BILLION, lastStep, overflow, END));
        for (int count = 0; count < 20 * scale; count++) {
            durations.add(anyDuration());
        }
        return durations;
    }
}
