import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** Cases for toString of an instant, and of its date-time in UTC if that is in range. */
final class TemporalText extends Cases {
    TemporalText(int scale) {
        super(scale);
    }

    @Override
    void generate() {
        write(Instant.MIN);
        write(Instant.MAX);
        for (int year : new int[] {-10000, -9999, -1000, -999, -1, 0, 1, 999, 9999, 10000}) {
            write(LocalDateTime.of(year, 2, 28, 2, 30).toInstant(ZoneOffset.UTC));
        }
        for (int count = 0; count < 60 * scale; count++) {
            write(Instant.ofEpochSecond(anyLong() >> 9, anyDuration().getNano()));
        }
    }

    private void write(Instant instant) {
        String local = answer(() -> LocalDateTime.ofInstant(instant, ZoneOffset.UTC));
        add(words(instant, local), instant.getEpochSecond(), instant.getNano());
    }
}
