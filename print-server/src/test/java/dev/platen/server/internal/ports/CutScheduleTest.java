package dev.platen.server.internal.ports;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CutScheduleTest {
    private static final long MILLISECOND = 1_000_000;

    @ParameterizedTest
    @CsvSource({
        "5000, 250", // a silence
        "200, 1050", // the first pause after a second
        "10, 10000" // no pause at all
    })
    void aHostThatWritesAtAnIntervalHasItsFirstJobCutInTime(int intervalMillis, int cutAtMillis) {
        CutSchedule schedule = new CutSchedule(Duration.ofMillis(250));
        int millis = 0;
        for (; millis < 60_000; millis++) {
            long now = millis * MILLISECOND;
            if (millis % intervalMillis == 0) {
                schedule.arrived(now);
            }
            if (schedule.untilReading(now) <= 0 && schedule.startReading(now, false)) {
                break;
            }
        }

        assertEquals(cutAtMillis, millis);
    }
}
