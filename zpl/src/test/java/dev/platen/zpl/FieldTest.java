package dev.platen.zpl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"^FO100,200|100,230", "^FT100,200|100,200", "^LH10,20^FO100,200|110,250"})
    void anOriginIsTheCornerOrTheBaselineFromTheLabelsHome(String origin, String baseline) {
        assertEquals(
                List.of(baseline), Printed.label(origin + "^A0N,40^FDText^FS").baselines());
    }

    @Test
    void hexEscapesLastForOneField() {
        Printed printed = Printed.label("^FO9,9^FH^FD_41_5e_4^FS^FO9,50^FD_41^FS");

        assertEquals(List.of("A^_4", "_41"), printed.texts());
    }
}
