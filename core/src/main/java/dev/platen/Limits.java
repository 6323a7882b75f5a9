package dev.platen;

/** A value for each {@link Limit}. Immutable. */
@SuppressWarnings("EnumOrdinal") // An array keeps the check cheap enough for every mark.
public final class Limits {
    public static final Limits DEFAULT = defaults();

    private final long[] values;

    private Limits(long[] values) {
        this.values = values;
    }

    private static Limits defaults() {
        long[] values = new long[Limit.values().length];
        for (Limit limit : Limit.values()) {
            values[limit.ordinal()] = limit.defaultValue();
        }
        return new Limits(values);
    }

    public long get(Limit limit) {
        return values[limit.ordinal()];
    }

    public Limits with(Limit limit, long value) {
        if (value < 1) {
            throw new IllegalArgumentException("the limit " + limit.id() + " must be at least 1");
        }
        long[] changed = values.clone();
        changed[limit.ordinal()] = value;
        return new Limits(changed);
    }

    /**
     * Refuses the job if it asks for more than the limit allows.
     *
     * @throws JobRefusedException naming the limit
     */
    public void check(Limit limit, long demanded) {
        if (demanded > get(limit)) {
            throw new JobRefusedException(
                    JobCode.LIMIT_EXCEEDED,
                    "the job passes the limit " + limit.id() + " (" + get(limit) + " " + limit.meaning() + ")");
        }
    }
}
