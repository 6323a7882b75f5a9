package dev.platen.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The parsers that are fuzzed. Each wraps the fuzzer's bytes in just enough of a job to reach its parser. */
enum Target {
    JOB_READER,
    PJL,
    PCL,
    SOFT_FONT,
    RASTER,
    HPGL,
    PGL,
    LOGO,
    ZPL;

    /** Divides an input into the payloads of several commands, whose lengths are then always right. */
    private static final String CUT = "\u00fe\u00ed";

    private static final List<String> LOGO_FORMATS = List.of("PCX", "TIFF", "BMP", "PNG", "40;40");
    private static final List<String> RASTER_SET_UPS = List.of(
            "",
            "\033*r3U",
            "\033*r-4U",
            "\033*v6W\0\3\0\10\10\10",
            "\033*v6W\0\1\10\10\10\10",
            "\033*r64s64T\033*t999h500V\033*r3A");

    static Target named(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    byte[] job(byte[] input) {
        String data = new String(input, StandardCharsets.ISO_8859_1);
        int choice = data.isEmpty() ? 0 : data.charAt(0);
        String rest = data.isEmpty() ? "" : data.substring(1);
        String job = switch (this) {
            case JOB_READER -> data;
            case PJL -> "\033%-12345X@PJL " + data + "\n\033EText";
            case PCL -> "\033E" + data;
            case SOFT_FONT -> softFont(data.split(CUT, -1));
            case RASTER -> raster(choice, rest.split(CUT, -1));
            case HPGL -> (choice % 2 == 0 ? "\033E\033%0BIN;SP1;" : "IN;SP1;PU0,0;") + rest;
            case PGL -> "~NORMAL\n" + data;
            case ZPL -> "^XA^LL400" + data;
            case LOGO ->
                "~LOGO;L;" + LOGO_FORMATS.get(choice % LOGO_FORMATS.size()) + "\n" + rest
                        + "~RASTEREND\nEND\n~CREATE;F;72\nLOGO\n1;1;L\nSTOP\nEND\n~EXECUTE;F;1\n";
        };
        return job.getBytes(StandardCharsets.ISO_8859_1);
    }

    private static String softFont(String[] parts) {
        StringBuilder job = new StringBuilder("\033E\033*c1D").append(payload(")s", parts[0]));
        for (int i = 1; i < parts.length; i++) {
            job.append("\033*c").append('@' + i).append('E').append(payload("(s", parts[i]));
        }
        return job.append("\033(1XABCDEFGH\033&c-1TAB\033%1BSP1;FI1;DI1,1;LBABC\3")
                .toString();
    }

    private static String raster(int choice, String[] rows) {
        StringBuilder job = new StringBuilder("\033E").append(RASTER_SET_UPS.get(choice / 10 % RASTER_SET_UPS.size()));
        job.append("\033*b").append(choice % 10).append('M');
        Arrays.stream(rows).forEach(row -> job.append(payload("*b", row)));
        return job.toString();
    }

    private static String payload(String group, String data) {
        return "\033" + group + data.length() + "W" + data;
    }
}
