import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** TimeUnit, and durations made from it and measured in it. */
final class Conversions extends Cases {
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
    }

    /** Where a result steps, where it overflows, and anywhere. */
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
