package dev.platen.barcode;

/** Check digits that several symbologies share. */
final class CheckDigits {
    private CheckDigits() {}

    /** The GS1 check digit: weights of 3 and 1 in turn, from the right. */
    static char modulo10(String digits) {
        return digits.length() % 2 == 0 ? weighted(digits, 1, 3) : weighted(digits, 3, 1);
    }

    /** The digit that brings a sum to a multiple of ten, with two weights in turn from the left. */
    static char weighted(String digits, int first, int second) {
        int sum = 0;
        for (int i = 0; i < digits.length(); i++) {
            sum += (digits.charAt(i) - '0') * (i % 2 == 0 ? first : second);
        }
        return (char) ('0' + (10 - sum % 10) % 10);
    }

    /** The sum of the places that the characters have in an alphabet. */
    static int sumOfValues(String characters, String alphabet) {
        int sum = 0;
        for (int i = 0; i < characters.length(); i++) {
            sum += alphabet.indexOf(characters.charAt(i));
        }
        return sum;
    }
}
