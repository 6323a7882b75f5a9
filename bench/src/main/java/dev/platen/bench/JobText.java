package dev.platen.bench;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The printer commands of the benchmark pages. */
final class JobText {
    static final String RESET = "\033E";

    private static final List<String> NOUNS = List.of(
            "BOLT", "WASHER", "FLANGE", "GASKET", "SPINDLE", "BRACKET", "HINGE", "VALVE", "COIL", "RIVET", "NUT",
            "Quay", "Canal", "Works", "East", "Yard");
    private static final int ROW_BYTES = 240;
    private static final int LITERAL_BYTES = 120;

    /** A chequered square of 128 by 120 dots, in ZPL's compressed hexadecimal. */
    private static final String LOGO =
            ("JFJ0".repeat(4) + ":".repeat(19) + "J0JF".repeat(4) + ":".repeat(19)).repeat(3);

    private final Random random = new Random(5);

    String report(int page) {
        StringBuilder text =
                new StringBuilder("\033&a0c0R\033(s3BPARTS ON HAND\033&a66CSHEET " + page + "\033(s0B\r\n\n");
        for (int line = 0; line < 56; line++) {
            text.append(String.format(
                    Locale.ROOT,
                    "%05d-%02d %-36.36s %6d %12.2f %-8s\r\n",
                    page,
                    line,
                    nouns(4),
                    random.nextInt(9999),
                    random.nextDouble(100_000),
                    nouns(1)));
        }
        return text.toString();
    }

    static String labelOverlay() {
        return "\033&f7y0X" + rule(50, 50, 1110, 8) + rule(50, 1710, 1110, 8) + rule(50, 50, 8, 1660)
                + rule(1152, 50, 8, 1660) + rule(50, 230, 1110, 4) + rule(50, 1070, 1110, 4)
                + "\033*p110x175Y\033(s1p18v0s3b4148TCANAL WORKS\033&f1x4X";
    }

    String label(int page) {
        StringBuilder text = new StringBuilder("\033(s1p14v0s0b4148T");
        for (int y = 340; y < 1000; y += 110) {
            text.append("\033*p110x").append(y).append('Y').append(nouns(3));
        }
        for (int x = 140; x < 1040; ) {
            int bar = 4 * random.nextInt(1, 5);
            text.append(rule(x, 1140, bar, 300));
            x += bar + 4 * random.nextInt(1, 5);
        }
        return text.append(String.format(Locale.ROOT, "\033(s24v3B\033*p140x1610Y%012d", page))
                .toString();
    }

    /** Fifty strips in which an eighth of each row's bytes differ from the row above. */
    String raster() {
        StringBuilder text = new StringBuilder("\033*p90x0Y\033*t300R\033*r1A\033*b2M");
        char[] row = new char[ROW_BYTES];
        for (int y = 0; y < 50 * 36; y++) {
            boolean first = y % 36 == 0;
            for (int x = 0; x < ROW_BYTES; x++) {
                if (first) {
                    row[x] = (char) (random.nextInt(5) < 3 ? random.nextInt(256) : 0);
                } else if (random.nextInt(8) == 0) {
                    row[x] = (char) (0xFF >> random.nextInt(9) & 0xFF << random.nextInt(4));
                }
            }
            text.append(first && y > 0 ? "\033*b20Y" : "").append("\033*b242W");
            for (int x = 0; x < ROW_BYTES; x += LITERAL_BYTES) {
                text.append((char) (LITERAL_BYTES - 1)).append(row, x, LITERAL_BYTES);
            }
        }
        return text.append("\033*rB").toString();
    }

    String plot() {
        StringBuilder text = new StringBuilder("\033%0BIN;SP1;PW0.25;");
        for (int trace = 0; trace < 100; trace++) {
            text.append(String.format(
                    Locale.ROOT,
                    "PU;PA%d,%d;CI%d;LO%d;LB%s\003PR;PD",
                    random.nextInt(500, 7500),
                    random.nextInt(500, 9500),
                    random.nextInt(20, 200),
                    random.nextInt(1, 10),
                    nouns(1)));
            text.append(
                    random.ints(100, -60, 61).mapToObj(Integer::toString).collect(Collectors.joining(",", "", ";")));
        }
        return text.append("PU;\033%0A").toString();
    }

    static String shippingForm() {
        return """
                !PTX_SETUP
                ENGINE-WIDTH;4000:LENGTH;6000.
                PTX_END
                ~CREATE;PARCEL;432
                SCALE;DOT;300;300
                BOX
                8;50;50;1710;1150
                STOP
                HORZ
                4;230;50;1150
                4;990;50;1150
                STOP
                FONT;FACE 92250
                ALPHA
                POINT;175;110;18;18;*CANAL WORKS*
                AF1;30;POINT;340;110;14;14
                AF2;30;POINT;450;110;14;14
                AF3;30;POINT;560;110;14;14
                AF4;30;POINT;670;110;14;14
                AF5;30;POINT;780;110;14;14
                AF6;30;POINT;890;110;14;14
                STOP
                BARCODE
                C128B;XRD4:4:8:8:12:12:16:16;H10;BF1;12;1010;140
                PDF
                STOP
                BARCODE
                QRCODE;XD8;T2;E1;BF2;50;1380;140
                STOP
                END
                ~EXECUTE;PARCEL
                """;
    }

    String shipment(int page) {
        StringBuilder text = new StringBuilder();
        for (int field = 1; field <= 6; field++) {
            text.append("~AF").append(field).append(";*").append(nouns(3)).append("*\n");
        }
        return text.append(String.format(Locale.ROOT, "~BF1;*CW%010d*\n~BF2;*%s %d*\n", page, nouns(3), page))
                .toString();
    }

    /** Nothing is stored: every label brings its own rules and logo. */
    String carrierLabel(int page) {
        StringBuilder text = new StringBuilder("^XA^CI28^PW812^LL1218^LH0,0\n^FO20,20^GB772,1178,3^FS\n");
        for (int y : new int[] {190, 450, 690, 1000}) {
            text.append("^FO20,").append(y).append("^GB772,0,3^FS\n");
        }
        text.append("^FO640,45^GFA,1920,1920,16,").append(LOGO).append("^FS\n");
        for (int line = 0; line < 4; line++) {
            text.append("^FO40," + (40 + 34 * line) + "^A0N,26,26^FD" + nouns(3) + "^FS\n");
            text.append("^FO70," + (215 + 56 * line) + "^A0N,44,40^FD" + nouns(3) + "^FS\n");
            text.append("^FO40," + (1030 + 38 * line) + "^ADN^FD" + nouns(4) + "^FS\n");
        }
        int postcode = random.nextInt(10_000, 100_000);
        String tracking = String.format(Locale.ROOT, "CW%04d%012d", random.nextInt(10_000), page);
        return text.append("^FO45,480^BXN,8,200^FD" + tracking + "/" + postcode + "/" + nouns(1) + "^FS\n")
                .append("^FO290,470^GB480,80,80^FS^FO310,482^FR^A0N,70,70^FDHUB " + postcode + "^FS\n")
                .append("^BY3^FO330,570^BCN,100,N^FD>;>8420" + postcode + "^FS\n")
                .append("^FO120,725^BCN,210,Y,N,N,A^FD" + tracking + "^FS\n^XZ")
                .toString();
    }

    private static String rule(int x, int y, int width, int height) {
        return "\033*p" + x + "x" + y + "Y\033*c" + width + "a" + height + "b0P";
    }

    private String nouns(int count) {
        return Stream.generate(() -> NOUNS.get(random.nextInt(NOUNS.size())))
                .limit(count)
                .collect(Collectors.joining(" "));
    }
}
