package dev.platen.internal.job;

import dev.platen.spi.Dialect;
import dev.platen.spi.OutputFormat;
import dev.platen.spi.PageImager;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;

/** The dialects and output formats that are installed, each kind looked up on first use. */
public final class Services {
    private static final class Dialects {
        static final List<Dialect> ALL = load(Dialect.class);
    }

    private static final class Formats {
        static final List<OutputFormat> ALL = load(OutputFormat.class);
    }

    private static final class Imagers {
        static final List<PageImager> ALL = load(PageImager.class);
    }

    private Services() {}

    public static List<Dialect> dialects() {
        return Dialects.ALL;
    }

    public static List<OutputFormat> formats() {
        return Formats.ALL;
    }

    public static Dialect dialect(String name) {
        Set<String> names = new TreeSet<>();
        for (Dialect dialect : dialects()) {
            if (dialect.name().equalsIgnoreCase(name)) {
                return dialect;
            }
            names.add(dialect.name());
        }
        throw unknown("dialect", name, names);
    }

    public static OutputFormat format(String name) {
        String wanted = name.toLowerCase(Locale.ROOT);
        Set<String> names = new TreeSet<>();
        for (OutputFormat format : formats()) {
            if (format.name().equals(wanted) || format.extensions().contains(wanted)) {
                return format;
            }
            names.add(format.name());
        }
        throw unknown("format", name, names);
    }

    public static PageImager imager() {
        if (Imagers.ALL.isEmpty()) {
            throw new IllegalStateException("images need platen-render-raster on the class path");
        }
        return Imagers.ALL.get(0);
    }

    private static IllegalArgumentException unknown(String kind, String name, Set<String> names) {
        return new IllegalArgumentException("there is no " + kind + " '" + name + "'; "
                + (names.isEmpty() ? "none is installed" : "choose from " + String.join(", ", names)));
    }

    private static <S> List<S> load(Class<S> service) {
        List<S> found = new ArrayList<>();
        for (S provider : ServiceLoader.load(service, Services.class.getClassLoader())) {
            found.add(provider);
        }
        // The first of two equally sure dialects is chosen, and unlike the class path, the module path has no order.
        if (Services.class.getModule().isNamed()) {
            found.sort(Comparator.comparing(
                    provider -> String.valueOf(provider.getClass().getModule().getName())));
        }
        return List.copyOf(found);
    }
}
