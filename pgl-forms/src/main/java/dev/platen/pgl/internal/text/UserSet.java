package dev.platen.pgl.internal.text;

/**
 * A character set made with USET.
 *
 * @param replacements what prints for each of {@link CharacterSet#REPLACEABLE}
 * @param definition the commands that create it, one byte to a character
 */
public record UserSet(String replacements, String definition) {}
