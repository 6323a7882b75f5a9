package dev.platen.barcode;

/**
 * An encoded barcode.
 *
 * @param data what a scanner reads
 * @param quietZone the clear margin that a scanner needs, in page units: at both ends of a linear symbol, and all
 *     round a two-dimensional one
 */
public record Symbol(Symbology symbology, String data, SymbolShape shape, double quietZone) {}
