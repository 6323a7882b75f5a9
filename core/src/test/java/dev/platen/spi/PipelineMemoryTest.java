package dev.platen.spi;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PipelineMemoryTest {
    @Test
    void aTaskAsLargeAsTheHeapIsFinishedBeforeAnotherCanBeAdded() throws IOException {
        List<String> results = new ArrayList<>();
        try (OrderedPipeline<String> pipeline = new OrderedPipeline<>(4, results::add)) {
            pipeline.submit(() -> "small", 100);
            pipeline.submit(() -> "large", Runtime.getRuntime().maxMemory());

            assertEquals(List.of("small", "large"), results);
        }
    }
}
