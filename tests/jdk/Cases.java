import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.temporal.UnsupportedTemporalTypeException;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One file of cases. A line is {@code operation arguments = answer}; enums are ordinals. */
abstract class Cases {
    static final BigInteger BILLION = BigInteger.valueOf(1_000_000_000);
    /** One nanosecond more than the longest duration. */
    static final BigInteger END = BILLION.shiftLeft(63);

    final int scale;
    final Random random = new Random(20261220);
    private final Set<String> lines = new LinkedHashSet<>();

    Cases(int scale) {
        this.scale = scale;
    }

    abstract void generate();

    final void writeTo(Path file) throws IOException {
        generate();
        Files.write(file, lines);
    }

    final void add(String answer, Object... call) {
        lines.add(words(call) + " = " + answer);
    }

    /** Records our answer. If the JDK's answer differs, it also records that and the reason. */
    final void addDiffering(String reason, String ours, String jdk, Object... call) {
        add(ours.equals(jdk) ? jdk : ours + " # differs, " + reason + ": " + jdk, call);
    }

    /** Returns the result of a computation as text. An exception becomes the matching C error. */
    final String answer(Supplier<Object> computation) {
        try {
            return words(computation.get());
        } catch (UnsupportedTemporalTypeException unsupported) {
            return "ENOTSUP";
        } catch (ArithmeticException | DateTimeException overflow) {
            return "ERANGE";
        }
    }

    final String words(Object... values) {
        return Stream.of(values).map(this::word).collect(Collectors.joining(" "));
    }

    String word(Object value) {
        return switch (value) {
            case Enum<?> member -> words(member.ordinal());
            case Boolean flag -> flag ? "1" : "0";
            case Duration duration -> words(duration.getSeconds(), duration.getNano());
            default -> value.toString();
        };
    }

    /** Returns a random number. Every bit length is equally likely. */
    final long anyLong() {
        return random.nextLong() >> random.nextInt(64);
    }

    final Duration anyDuration() {
        int step = pick(List.of(1, 1000, 1_000_000, 1_000_000_000));
        return Duration.ofSeconds(anyLong(), random.nextInt(1_000_000_000) / step * step);
    }

    final <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Returns each centre and its negation, each with both of its neighbours. */
    static List<BigInteger> around(BigInteger... centres) {
        return Stream.of(centres)
                .flatMap(centre -> Stream.of(centre, centre.negate()))
                .flatMap(centre -> Stream.of(-1, 0, 1).map(step -> centre.add(big(step))))
                .toList();
    }

    static List<Long> longsAround(long... centres) {
        BigInteger[] wide = new BigInteger[centres.length];
        Arrays.setAll(wide, index -> big(centres[index]));
        return around(wide).stream()
                .filter(value -> value.bitLength() < 64)
                .map(BigInteger::longValue)
                .toList();
    }

    static BigInteger big(long value) {
        return BigInteger.valueOf(value);
    }

    /** Returns the durations {@link #around} these counts of nanoseconds that are in range. */
    static List<Duration> durationsAround(BigInteger... centres) {
        return around(centres).stream()
                .filter(nanos -> nanos.compareTo(END) < 0 && nanos.compareTo(END.negate()) >= 0)
                .map(Cases::ofNanos)
                .toList();
    }

    static BigInteger nanosOf(Duration duration) {
        return big(duration.getSeconds()).multiply(BILLION).add(big(duration.getNano()));
    }

    static Duration ofNanos(BigInteger nanos) {
        BigInteger rest = nanos.mod(BILLION);
        long seconds = nanos.subtract(rest).divide(BILLION).longValueExact();
        return Duration.ofSeconds(seconds, rest.longValue());
    }
}
