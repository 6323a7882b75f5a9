package dev.platen.cli;

import dev.platen.cli.internal.job.UnfinishedFiles;
import dev.platen.cli.internal.shell.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs the common commands on small jobs, so that the launcher can put the classes they load in a class-data archive. */
final class ClassDataWarmUp {
    private static final String LABEL = """
            !PTX_SETUP
            ENGINE-WIDTH;4000:LENGTH;6000.
            PTX_END
            ~PAPER;ROTATE 0
            ~CREATE;LABEL;432
            SCALE;DOT;203;203
            BOX
            4;20;20;1100;780
            STOP
            HORZ
            3;200;20;780
            STOP
            ALPHA
            80;60;0;0;*Standard*
            DARK;160;60;2;2;*Expanded*
            CW;POINT;220;740;12;0;*Turned*
            AF1;20;260;60;0;0
            STOP
            FONT;FACE 92250;BOLD ON
            ALPHA
            POINT;320;60;18;0;*Proportional*
            STOP
            BARCODE
            C128B;H8;BF1;20;360;60
            PDF
            STOP
            BARCODE
            C3/9;H6;560;60
            *39*
            STOP
            BARCODE
            UCC-128;XRD2:2:4:4:6:6:8:8;H6;900;60
            *0000614141123456789*
            STOP
            REVERSE
            30;500;180;760
            STOP
            BARCODE
            QRCODE;720;60
            *Platen 2*
            STOP
            BARCODE
            DATAMATRIX;ECC200;720;400
            *Platen 3*
            STOP
            END
            ~EXECUTE;LABEL
            ~AF1;*Dynamic*
            ~BF1;*A0001*
            ~NORMAL
            """;

    private static final String PAGES = """
            <ESC>%-12345X@PJL ENTER LANGUAGE=PCL
            <ESC>E<ESC>&k2G<ESC>&l26a0OCourier
            <ESC>(19U<ESC>(s1p12v0s3b16602TArial <ESC>(s1p10v1s0b4101TTimes
            <ESC>*c300a30b0P<ESC>*c25g2P<ESC>*t300R<ESC>*r1A<ESC>*b2m3W<1>ab<ESC>*rC\f\
            <ESC>%0BIN;SP1;PA100,100;PD900,900;PU;CI200;LT2;EA2000,2000;DT#;LBLabel#<ESC>%0A<ESC>E<ESC>%-12345X""";

    private static final String ZPL_LABEL = """
            ^XA^FO20,20^GB760,400,4^FS^FO40,40^A0N,40^FB700,2^FDScalable^FS^FO40,140^ADN^FDCells^FS
            ^FO40,200^BCN,100^FDA0001^FS^FO500,200^BQN,2,4^FDQA,Platen^FS^XZ""";

    private ClassDataWarmUp() {}

    /** Takes one argument: a folder for its files. */
    public static void main(String[] args) throws IOException {
        UnfinishedFiles.discardAtShutdown();
        warmUp(Path.of(args[0]), Console.system());
    }

    static void warmUp(Path folder, Console console) throws IOException {
        String label = write(folder, "label.pgl", LABEL);
        String pages =
                write(folder, "pages.pcl", PAGES.replace("<ESC>", "\u001b").replace("<1>", "\u0001"));
        String data = write(folder, "data.csv", "AF1,BF1\n\"Name\",A0002\n");
        String out = folder.resolve("out").toString();
        for (String format : List.of("png", "pdf", "tif")) {
            Main.run(console, "render", label, "-o", out + "." + format, "--dpi", "203");
            Main.run(console, "render", pages, "-o", out + "." + format);
        }
        Main.run(console, "render", label, "-o", out + ".zpl", "--dpi", "203");
        Main.run(console, "render", write(folder, "label.zpl", ZPL_LABEL), "-o", out + ".png");
        Main.run(console, "batch", label, pages, "-d", out, "--format", "pdf", "--report", out + ".json");
        Main.run(console, "merge", label, data, "-o", out + ".pdf");
        Main.run(console, "inspect", label);
    }

    private static String write(Path folder, String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content).toString();
    }
}
