package dev.platen.zpl.internal.memory;

import java.util.Locale;

/**
 * The name of a stored object, written {@code R:LOGO.GRF}. All parts are in capitals.
 *
 * @param drive a letter, or empty if the job gave none
 */
public record ObjectName(String drive, String stem, String extension) {
    /** Reads a name, with the extension to assume if it has none. */
    public static ObjectName parse(String text, String usualExtension) {
        String name = text.trim().toUpperCase(Locale.ROOT);
        int colon = name.indexOf(':');
        int dot = name.indexOf('.', colon + 1);
        String stem = name.substring(colon + 1, dot < 0 ? name.length() : dot);
        return new ObjectName(
                name.substring(0, Math.max(0, colon)),
                stem.isEmpty() ? "UNKNOWN" : stem,
                dot < 0 ? usualExtension : name.substring(dot + 1));
    }

    public ObjectName withDrive(String newDrive) {
        return new ObjectName(newDrive, stem, extension);
    }

    public ObjectName withExtension(String newExtension) {
        return new ObjectName(drive, stem, newExtension);
    }

    /** This name on the drive that is meant when a job stores or deletes without naming one. */
    public ObjectName onDefaultDrive() {
        return drive.isEmpty() ? withDrive("R") : this;
    }

    /** Whether a name fits this one, in which {@code *} stands for any characters and {@code ?} for one. */
    public boolean matches(ObjectName name) {
        return matches(drive, name.drive) && matches(stem, name.stem) && matches(extension, name.extension);
    }

    /** Only the last star is ever tried again, so that many stars take no longer than one. */
    private static boolean matches(String pattern, String text) {
        int at = 0;
        int star = -1;
        int afterStar = 0;
        for (int i = 0; i < text.length(); ) {
            if (pattern.startsWith("*", at)) {
                star = at++;
                afterStar = i;
            } else if (pattern.startsWith("?", at) || pattern.regionMatches(at, text, i, 1)) {
                at++;
                i++;
            } else if (star >= 0) {
                at = star + 1;
                i = ++afterStar;
            } else {
                return false;
            }
        }
        return pattern.substring(at).replace("*", "").isEmpty();
    }

    @Override
    public String toString() {
        return (drive.isEmpty() ? "" : drive + ":") + stem + "." + extension;
    }
}
