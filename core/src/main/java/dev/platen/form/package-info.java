/** Stored forms, and filling their dynamic fields with data. */
@NullMarked
package dev.platen.form;

import org.jspecify.annotations.NullMarked;
