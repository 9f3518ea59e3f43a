import java.math.BigInteger;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.regex.Pattern;

/** Duration.toString and Duration.parse. */
final class IsoText extends Cases {
    /**
     * Matches what timeunit accepts and the JDK does not: weeks, ten fraction digits, a fraction on
     * a unit other than seconds, and zero years or months.
     */
    private static final Pattern EXTENSION =
            Pattern.compile(
                    "W|[.,]\\d{10}|[.,]\\d+[DHM]t?$|P[-+]?0+([.,]0+)?[YM]", Pattern.CASE_INSENSITIVE);

    IsoText(int scale) {
        super(scale);
    }

    @Override
    void generate() {
        BigInteger minute = BILLION.multiply(big(60));
        BigInteger hour = minute.multiply(big(60));
        durationsAround(big(0), BILLION, minute, hour, END).forEach(this::format);
        List.of("P", "PT", "P1DT", "P1Dt", "Pt", "PT1.S", "PT1.H", "PT.5S", "PT1,500S", "PT-0.25S",
                        "-PT-0.25S", "P1M", "P1Y", "P1S", "PT1D", "PT1S1M", "PT1H1H", "P1DTT1H",
                        "PT1.5H1M", "PT+-1S", "--PT1S", "PT9223372036854775808S",
                        "PT-9223372036854775808S", "PT-9223372036854775808.1S",
                        "P106751991167300DT15H30M7.999999999S", "P106751991167300DT15H30M8S",
                        "P-1DT9223372036854775807S", "PT00000000000000000000000000000001S")
                .forEach(this::parse);
        // These are in range, but an intermediate result overflows in the JDK.
        differs("-PT9223372036854775808S", Duration.ofSeconds(Long.MIN_VALUE));
        differs("P-1DT1H9223372036854775807S", Duration.ofSeconds(Long.MAX_VALUE - 82_800));

        for (int count = 0; count < 250 * scale; count++) {
            format(anyDuration());
            parse(anyText(true));
            // Small numbers, so that a moved letter cannot make a part overflow.
            parse(damaged(anyText(false)));
        }
    }

    private void format(Duration duration) {
        add(duration.toString(), "format", duration);
        parse(duration.toString());
    }

    private void parse(String text) {
        String jdk = jdkParse(text);
        if (!(jdk.equals("refused") && EXTENSION.matcher(text).find())) {
            add(jdk, "parse", text);
        }
    }

    private void differs(String text, Duration ours) {
        addDiffering("overflow", words(ours), jdkParse(text), "parse", text);
    }

    private String jdkParse(String text) {
        try {
            return words(Duration.parse(text));
        } catch (DateTimeParseException refused) {
            return "refused";
        }
    }

    private String anyText(boolean large) {
        String text = sign() + "P" + part("D", large);
        String time = part("H", large) + part("M", large) + part(fraction() + "S", large);
        StringBuilder mixed = new StringBuilder();
        for (char letter : (time.isEmpty() ? text : text + "T" + time).toCharArray()) {
            mixed.append(random.nextInt(4) == 0 ? Character.toLowerCase(letter) : letter);
        }
        return mixed.toString();
    }

    private String part(String ending, boolean large) {
        long number = large ? (anyLong() >>> 1) % 100_000_000_000_000L : random.nextInt(1000);
        return random.nextInt(3) == 0 ? "" : sign() + pick(List.of("", "", "00")) + number + ending;
    }

    private String sign() {
        return pick(List.of("", "", "+", "-"));
    }

    private String fraction() {
        String digits = Integer.toString(1_000_000_000 + random.nextInt(1_000_000_000));
        String mark = pick(List.of("", ".", ","));
        return mark.isEmpty() ? "" : mark + digits.substring(1, 1 + random.nextInt(10));
    }

    /** Returns the text with one character after the P replaced, added or removed. */
    private String damaged(String text) {
        int at = random.nextInt(text.toUpperCase().indexOf('P') + 1, text.length() + 1);
        String added = pick(List.of("", "", "T", "t", "D", "H", "M", "S", "Y", "-", "+", ".", "7"));
        int resume = Math.min(text.length(), at + random.nextInt(2));
        return text.substring(0, at) + added + text.substring(resume);
    }
}
