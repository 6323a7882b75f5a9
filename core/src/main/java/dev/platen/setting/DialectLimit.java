package dev.platen.setting;

/**
 * A limit that belongs to one dialect. The dialect keeps it as a constant, lists it in {@code Dialect.limits()} and
 * enforces it with {@code Limits.check}. Users change it in the same ways as the limits that all dialects share.
 *
 * @param id the dialect's name, a dot and a name in lower case, such as {@code zpl.fields-per-label}
 * @param defaultValue the most that a job may demand unless the user changes it; keep it well above real use
 * @param meaning what is counted, such as {@code fields on one label}
 */
public record DialectLimit(String id, long defaultValue, String meaning) {}
