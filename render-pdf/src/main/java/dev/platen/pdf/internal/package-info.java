/** The document: its pages, page tree and catalog. Section numbers in this module are those of ISO 32000-1. */
@NullMarked
package dev.platen.pdf.internal;

import org.jspecify.annotations.NullMarked;
