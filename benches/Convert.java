import java.util.Random;
import java.util.concurrent.TimeUnit;

/** TimeUnit.convert on the workloads of native/scalar.cpp. Prints nanoseconds for one value. */
public final class Convert {
    private static final int COUNT = 32768;
    private static final TimeUnit[] UNITS = TimeUnit.values();
    private static volatile long sink;

    /** The argument is coarser, finer or mixed. One JVM for each gives the JIT its best profile. */
    public static void main(String[] arguments) {
        Random random = new Random(1);
        long[] values = random.longs(COUNT).toArray();
        TimeUnit[] from = new TimeUnit[COUNT];
        TimeUnit[] to = new TimeUnit[COUNT];
        for (int index = 0; index < COUNT; index++) {
            int pair = switch (arguments[0]) {
                case "coarser" -> TimeUnit.MILLISECONDS.ordinal();
                case "finer" -> 7 * TimeUnit.MILLISECONDS.ordinal();
                default -> random.nextInt(49);
            };
            if (arguments[0].equals("finer")) {
                values[index] = random.nextLong(1_577_836_800_000L, 1_893_369_600_000L);
            }
            from[index] = UNITS[pair / 7];
            to[index] = UNITS[pair % 7];
        }
        long best = Long.MAX_VALUE;
        for (int round = 0; round < 200; round++) {
            long start = System.nanoTime();
            for (int pass = 0; pass < 100; pass++) {
                sink = convertAll(values, from, to);
            }
            best = Math.min(best, System.nanoTime() - start);
        }
        System.out.println(best / (100.0 * COUNT));
    }

    private static long convertAll(long[] values, TimeUnit[] from, TimeUnit[] to) {
        long sum = 0;
        for (int index = 0; index < values.length; index++) {
            sum += to[index].convert(values[index], from[index]);
        }
        return sum;
    }
}
