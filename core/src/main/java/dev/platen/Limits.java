package dev.platen;

import dev.platen.setting.DialectLimit;
import java.util.HashMap;
import java.util.Map;

/** A value for each {@link Limit} and {@link DialectLimit}. Immutable. */
@SuppressWarnings("EnumOrdinal") // An array keeps the check cheap enough for every mark.
public final class Limits {
    /** Every limit at its default. */
    public static final Limits DEFAULT = defaults();

    private final long[] values;
    private final Map<String, Long> dialectValues;

    private Limits(long[] values, Map<String, Long> dialectValues) {
        this.values = values;
        this.dialectValues = dialectValues;
    }

    private static Limits defaults() {
        long[] values = new long[Limit.values().length];
        for (Limit limit : Limit.values()) {
            values[limit.ordinal()] = limit.defaultValue();
        }
        return new Limits(values, Map.of());
    }

    /** The most that a job may demand. */
    public long get(Limit limit) {
        return values[limit.ordinal()];
    }

    /** The most that a job may demand under a dialect's own limit. */
    public long get(DialectLimit limit) {
        Long changed = dialectValues.get(limit.id());
        return changed == null ? limit.defaultValue() : changed;
    }

    /** A copy with one limit changed. The value must be at least 1. */
    public Limits with(Limit limit, long value) {
        long[] changed = values.clone();
        changed[limit.ordinal()] = positive(limit.id(), value);
        return new Limits(changed, dialectValues);
    }

    /** A copy with a dialect's own limit changed. The value must be at least 1. */
    public Limits with(DialectLimit limit, long value) {
        Map<String, Long> changed = new HashMap<>(dialectValues);
        changed.put(limit.id(), positive(limit.id(), value));
        return new Limits(values, changed);
    }

    /**
     * Refuses the job if it asks for more than the limit allows.
     *
     * @throws JobRefusedException naming the limit
     */
    public void check(Limit limit, long demanded) {
        if (demanded > get(limit)) {
            throw exceeded(limit);
        }
    }

    /**
     * Refuses the job if it asks for more than a dialect's own limit allows.
     *
     * @throws JobRefusedException naming the limit
     */
    public void check(DialectLimit limit, long demanded) {
        if (demanded > get(limit)) {
            throw exceeded(limit.id(), get(limit), limit.meaning());
        }
    }

    /** This is kept out of {@link #check(Limit, long)}, which the quick compiler inlines only while it is short. */
    private JobRefusedException exceeded(Limit limit) {
        return exceeded(limit.id(), get(limit), limit.meaning());
    }

    private static long positive(String id, long value) {
        if (value < 1) {
            throw new IllegalArgumentException("the limit " + id + " must be at least 1");
        }
        return value;
    }

    private static JobRefusedException exceeded(String id, long value, String meaning) {
        return new JobRefusedException(
                JobCode.LIMIT_EXCEEDED, "the job passes the limit " + id + " (" + value + " " + meaning + ")");
    }
}
