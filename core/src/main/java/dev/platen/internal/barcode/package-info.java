/**
 * The stages of the QR Code encoder. It is our own because a job may hold a different symbol on each of many thousand
 * labels, and choosing a mask module by module would take longer than drawing the page.
 */
@NullMarked
package dev.platen.internal.barcode;

import org.jspecify.annotations.NullMarked;
