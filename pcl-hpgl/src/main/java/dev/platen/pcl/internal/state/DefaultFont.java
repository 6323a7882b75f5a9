package dev.platen.pcl.internal.state;

import dev.platen.font.SymbolSet;
import dev.platen.hp.internal.font.FontRequest;
import dev.platen.spi.JobContext;
import java.util.Optional;

/** The font that a reset selects: Courier at 10 pitch in PC-8, unless the settings or PJL choose another. */
final class DefaultFont {
    private static final int ITALIC = 1;
    private static final int CONDENSED = 4;
    private static final int BOLD = 3;
    private static final int LINE_PRINTER = 45;

    /**
     * The LaserJet 4's numbering of its resident fonts. Each row is a family's first number, its typeface and its
     * style; medium, bold, italic and bold italic follow one another.
     */
    private static final int[][] FAMILIES = {
        {1, 4101, 0},
        {5, 4113, 0},
        {9, 4116, ITALIC},
        {10, 4140, CONDENSED},
        {11, 4148, 0},
        {15, 4148, CONDENSED},
        {19, 4168, 0},
        {22, 4197, 0},
        {26, 4297, 0},
        {27, 4362, 0},
        {29, 16602, 0},
        {33, 16901, 0},
        {37, 16686, 0},
        {38, FontRequest.COURIER, 0},
        {42, 4102, 0}
    };

    private static final int FIRST_FIXED_PITCH = 38;

    private DefaultFont() {}

    static FontRequest of(JobContext job) {
        FontRequest request = FontRequest.DEFAULT
                .withSymbolSet(symbolSet(job))
                .withPitch(PjlVariables.number(job, "PITCH", 0.44, 99.99, FontRequest.DEFAULT.pitch()))
                .withHeight(PjlVariables.number(job, "PTSIZE", 4, 999.75, FontRequest.DEFAULT.height()));
        boolean resident = job.pjl("FONTSOURCE").orElse("I").equals("I");
        return resident ? numbered(request, (int) PjlVariables.number(job, "FONTNUMBER", 0, 50, 0)) : request;
    }

    private static int symbolSet(JobContext job) {
        Optional<SymbolSet> set = named(job.pjl("SYMSET"));
        if (set.isEmpty()) {
            set = named(job.settings().characterSet());
        }
        return set.isPresent() ? set.get().id() : SymbolSet.PC_8;
    }

    private static Optional<SymbolSet> named(Optional<String> name) {
        return name.isPresent() ? SymbolSet.named(name.get()) : Optional.empty();
    }

    private static FontRequest numbered(FontRequest request, int number) {
        if (number >= LINE_PRINTER) {
            return request.withTypeface(0).withPitch(16.67).withHeight(8.5);
        }
        FontRequest chosen = request;
        for (int[] family : FAMILIES) {
            int member = number - family[0];
            if (member >= 0) {
                chosen = request.withTypeface(family[1])
                        .withProportional(number < FIRST_FIXED_PITCH)
                        .withStyle(family[2] | (member >= 2 ? ITALIC : 0))
                        .withWeight(member % 2 == 1 ? BOLD : 0);
            }
        }
        return chosen;
    }
}
