package dev.platen.hpgl;

import static dev.platen.hpgl.Printout.inPcl;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.platen.Platen;
import dev.platen.inspect.Inspector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SyntaxTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "PU100,200;PD300,400;",
                "pu100,200;pd300,400;",
                "PU100 200PD300 400",
                "PU 100, 200\r\nPD\t300 ,400\r\n",
                "PU+100+200PD+300+400",
                "PU100.0,200.,PD3e+2,4000e-1;",
                "CO\"PD9,9;\";PU100,200;COno quotes;PD300,400;",
                "PU100,<ESC>.B200;<ESC>.I81;;17:PD300,400;",
                "VS10;PU100,200;OP;MG\"PD1,1\";PD300,400;"
            })
    void spellingsOfOneLine(String commands) {
        Printout printout = inPcl(commands);

        assertEquals(List.of("100,200 300,400"), printout.lines());
        assertEquals(List.of(), printout.codes());
    }

    @Test
    void anUnknownCommandIsSkippedWithItsParameters() {
        Printout printout = inPcl("ZZ1,2;PD300,400;");

        assertEquals(List.of("0,0 300,400"), printout.lines());
        assertEquals(List.of("hpgl.unknown-command"), printout.codes());
        assertEquals(13, printout.result().diagnostics().get(0).offset());
    }

    @Test
    void anOddCoordinateIsDroppedAndThePairsBeforeItAreDrawn() {
        Printout printout = inPcl("PD300,400,500;");

        assertEquals(List.of("0,0 300,400"), printout.lines());
        assertEquals(List.of("hpgl.invalid-parameter"), printout.codes());
    }

    @Test
    void strayBytesAreReported() {
        assertEquals(List.of("hpgl.stray-bytes"), inPcl("PD1,1;#$%PU;").codes());
    }

    @Test
    void aPrinterIgnoresTheCommandsOfPlotters() {
        Printout printout = inPcl("PD1,1;PG;PD2,2;");

        assertEquals(1, printout.pages().size());
        assertEquals(List.of("hpgl.plotter-command"), printout.codes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"PD300,4", "PD300,", "P", "LBcut", "PE<=", "CO\"cut"})
    void aCutInsideACommandIsReported(String tail) {
        Printout printout = Printout.of("IN;SP1;PU0,0;PD100,100;" + tail);

        assertEquals(1, printout.pages().size());
        assertEquals(List.of("hpgl.truncated"), printout.codes());
    }

    @Test
    void aFileWithoutSemicolonsMayEndInANumber() {
        assertEquals(List.of(), Printout.of("IN SP1 PU0,0 PD100,100").codes());
    }

    @Test
    void theTraceNamesEachCommand() throws IOException {
        List<String> trace = Inspector.of(Platen.create())
                .withTrace(true)
                .inspect(new ByteArrayInputStream(Printout.bytes("IN;SP1;PD1,2;")))
                .commands()
                .stream()
                .map(command -> command.offset() + " " + command.text() + " " + command.name())
                .toList();

        assertEquals(List.of("0 IN Initialize", "3 SP1 Select Pen", "7 PD1,2 Pen Down"), trace);
    }
}
