package dev.platen.server.internal.ports;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CutScheduleTest {
    private static final long MILLISECOND = 1_000_000;

    @ParameterizedTest
    @CsvSource({
        "250, 5000, 100, 250", // a silence
        "15000, 5000, 100, 750", // the wait ends before the silence does
        "250, 200, 100, 751", // a host that is never silent
        "250, 10, 100, 758", // one that never pauses
        "250, 100, 50000, 1450", // half a megabyte a second
        "250, 10, 65536, 20240", // a file at full speed, which ends after 20 s
        "15000, 10, 65536, 20740"
    })
    void aHostThatWritesAtAnIntervalHasItsFirstJobCutInTime(
            int silenceMillis, int intervalMillis, int bytes, int cutAtMillis) {
        CutSchedule schedule = new CutSchedule(Duration.ofMillis(silenceMillis), Duration.ofMillis(750));
        int millis = 0;
        for (; millis < 60_000; millis++) {
            long now = millis * MILLISECOND;
            if (millis % intervalMillis == 0 && millis < 20_000) {
                schedule.arrived(now, bytes);
            }
            if (schedule.untilReading(now) <= 0 && schedule.startReading(now, false)) {
                break;
            }
        }

        assertEquals(cutAtMillis, millis);
    }
}
