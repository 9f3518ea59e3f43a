import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.time.zone.ZoneRulesProvider;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * Cases for ZonedDateTime near transitions. They include each zone as TZif data, so they need no
 * database. The committed cases use zones invented here. A larger scale adds the JDK's own zones.
 */
final class Zones extends Cases {
    private static final Instant FIRST = Instant.parse("1900-01-01T00:00:00Z");
    private static final Instant LAST = Instant.parse("2040-01-01T00:00:00Z");

    /** Takes the first offset, then each transition's local time and the offset after it. */
    private static final List<String> MADE_UP =
            List.of("+01:00 2023-03-26T02:00 +02:00 2023-10-29T03:00 +01:00"
                            + " 2024-03-31T02:00 +02:00 2024-10-27T03:00 +01:00",
                    "+11:00 2024-04-07T02:00 +10:30 2024-10-06T02:00 +11:00",
                    "-11:00 2011-09-24T03:00 -10:00 2011-12-30T00:00 +14:00",
                    "+11:00 1969-10-01T00:00 -12:00 1993-08-21T00:00 +12:00",
                    "-03:06:28 1914-01-01T00:00 -03:00 2016-02-29T00:00 -02:00"
                            + " 2017-01-01T00:00 -03:00");

    Zones(int scale) {
        super(scale);
    }

    @Override
    String word(Object value) {
        return value instanceof ZonedDateTime zoned
                ? words(zoned.toEpochSecond(), zoned.getNano())
                : super.word(value);
    }

    @Override
    void generate() {
        for (ChronoUnit unit : ChronoUnit.values()) {
            add(words(unit.isSupportedBy(FIRST.atZone(ZoneOffset.UTC))), "zoned_supports", unit);
        }
        List<ZoneId> zones = new ArrayList<>(MADE_UP.stream().map(Zones::makeUp).toList());
        if (scale > 1) {
            ZoneId.getAvailableZoneIds().stream().sorted().map(ZoneId::of).forEach(zones::add);
        }
        for (int number = 0; number < zones.size(); number++) {
            exercise(number, zones.get(number), number < MADE_UP.size() ? 16 * scale : 8);
        }
    }

    private void exercise(int number, ZoneId zone, int turns) {
        List<ZoneOffsetTransition> changes = new ArrayList<>();
        ZoneOffsetTransition next = zone.getRules().nextTransition(FIRST);
        while (next != null && next.getInstant().isBefore(LAST)) {
            changes.add(next);
            next = zone.getRules().nextTransition(next.getInstant());
        }
        if (changes.isEmpty()) {
            return;
        }
        add("loaded", "zone", number, tzif(changes));
        for (ChronoUnit unit : ChronoUnit.values()) {
            for (int turn = 0; turn < (unit.isTimeBased() ? turns / 4 : turns / 2); turn++) {
                ZonedDateTime near = near(pick(changes), zone);
                long amount = turn % 8 == 7 ? anyLong() : random.nextInt(-3, 4);
                plus(number, near, amount, unit);
                between(number, near, near(pick(changes), zone), unit);
                if (unit.isSupportedBy(near) && Math.abs(amount) < 4 && unit != ChronoUnit.ERAS) {
                    // Start so that the result is a local time near the transition, or in its gap.
                    LocalDateTime aim = pick(changes).getDateTimeBefore().plusSeconds(distance());
                    ZonedDateTime start = aim.minus(amount, unit).atZone(zone);
                    plus(number, start, amount, unit);
                    between(number, start, aim.atZone(zone).withLaterOffsetAtOverlap(), unit);
                }
            }
        }
    }

    private ZonedDateTime near(ZoneOffsetTransition change, ZoneId zone) {
        Instant instant = change.getInstant().plusSeconds(distance());
        return instant.minusNanos(random.nextInt(2)).atZone(zone);
    }

    private long distance() {
        return random.nextInt(-4, 5) * (long) pick(List.of(1, 900, 1800, 21_600));
    }

    private void plus(int number, ZonedDateTime start, long amount, ChronoUnit unit) {
        String jdk = answer(() -> unit.addTo(start, amount));
        String ours = unit == ChronoUnit.HALF_DAYS
                ? answer(() -> start.plusHours(Math.multiplyExact(amount, 12)))
                : jdk;
        if (isCovered(start.getZone(), start.toEpochSecond())
                && (ours.startsWith("E")
                        || isCovered(start.getZone(), Long.parseLong(ours.split(" ")[0])))) {
            addDiffering("half-days", ours, jdk, "zoned_add", number, start, amount, unit);
        }
    }

    private void between(int number, ZonedDateTime start, ZonedDateTime end, ChronoUnit unit) {
        if (isCovered(start.getZone(), start.toEpochSecond())
                && isCovered(end.getZone(), end.toEpochSecond())) {
            add(answer(() -> unit.between(start, end)), "zoned_between", number, start, end, unit);
        }
    }

    /** For one of the JDK's own zones, the TZif data has only the transitions from FIRST to LAST. */
    private static boolean isCovered(ZoneId zone, long second) {
        return zone.getId().startsWith("MadeUp")
                || (FIRST.getEpochSecond() + 172_800 < second
                        && second < LAST.getEpochSecond() - 172_800);
    }

    /** Returns TZif version 2 data in hexadecimal, with an empty first block and no rule. */
    private static String tzif(List<ZoneOffsetTransition> changes) {
        List<ZoneOffset> types = new ArrayList<>(List.of(changes.getFirst().getOffsetBefore()));
        changes.stream().map(ZoneOffsetTransition::getOffsetAfter).distinct().forEach(types::add);
        ByteBuffer data = ByteBuffer.allocate(8192);
        header(data, 0, 1).put(new byte[7]);
        header(data, changes.size(), types.size());
        changes.forEach(change -> data.putLong(change.toEpochSecond()));
        changes.forEach(change -> data.put((byte) types.indexOf(change.getOffsetAfter())));
        types.forEach(type -> data.putInt(type.getTotalSeconds()).putShort((short) 0));
        data.put(new byte[] {0, '\n', '\n'});
        return HexFormat.of().formatHex(data.array(), 0, data.position());
    }

    private static ByteBuffer header(ByteBuffer data, int changes, int types) {
        return data.put("TZif2".getBytes()).put(new byte[27]).putInt(changes).putInt(types).putInt(1);
    }

    private static ZoneId makeUp(String description) {
        String[] words = description.split(" ");
        List<ZoneOffsetTransition> changes = new ArrayList<>();
        for (int index = 1; index < words.length; index += 2) {
            changes.add(ZoneOffsetTransition.of(LocalDateTime.parse(words[index]),
                    ZoneOffset.of(words[index - 1]), ZoneOffset.of(words[index + 1])));
        }
        ZoneOffset initial = ZoneOffset.of(words[0]);
        String name = "MadeUp/" + MADE_UP.indexOf(description);
        ZoneRulesProvider.registerProvider(
                new OneZone(name, ZoneRules.of(initial, initial, List.of(), changes, List.of())));
        return ZoneId.of(name);
    }

    private static final class OneZone extends ZoneRulesProvider {
        private final String name;
        private final ZoneRules rules;

        OneZone(String name, ZoneRules rules) {
            this.name = name;
            this.rules = rules;
        }

        @Override
        protected Set<String> provideZoneIds() {
            return Set.of(name);
        }

        @Override
        protected ZoneRules provideRules(String id, boolean forCaching) {
            return rules;
        }

        @Override
        protected NavigableMap<String, ZoneRules> provideVersions(String id) {
            return new TreeMap<>(Map.of("1", rules));
        }
    }
}
