package dev.platen;

/**
 * Data in a job that is not printed.
 *
 * @param kind such as {@code rfid-write}
 * @param page the number of the page that was in progress
 * @param detail where the data goes, such as a tag's memory bank and format
 */
public record Annotation(String kind, int page, String detail, String data) {}
