package dev.platen.pgl.internal.form;

/** The panel settings that change the page and that CONFIG turns on and off. */
public enum PanelOption {
    SLASH_ZERO,
    UPPERCASE,
    AUTO_WRAP,
    HOST_FORM_LENGTH,
    CARRIAGE_RETURN_DEF,
    LINE_FEED_DEF,
    SKIP_PREFIX,
    TRUNC_DYN_DATA,
    BOUNDARY_CHECK;

    /** The name in a CONFIG block. */
    public String item() {
        return name().replace('_', ' ');
    }
}
