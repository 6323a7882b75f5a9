package dev.platen.pdf.internal.file;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.encryption.StandardSecurityHandler;

/**
 * AES-256 under a password (ISO 32000-2, 7.6.4). PDFBox makes the key and locks it with the password. Streams are then
 * encrypted one by one as they are written, so the document is never in memory, and never on the disk in the clear.
 */
public final class Encryption {
    private static final int KEY_BITS = 256;
    private static final int BLOCK_BYTES = 16;

    private final SecureRandom random = new SecureRandom();
    private final SecretKeySpec key;
    private final Syntax dictionary;

    public Encryption(String password) throws IOException {
        StandardProtectionPolicy policy = new StandardProtectionPolicy(password, password, new AccessPermission());
        policy.setEncryptionKeyLength(KEY_BITS);
        StandardSecurityHandler handler = new StandardSecurityHandler(policy);
        try (PDDocument empty = new PDDocument()) {
            handler.prepareDocumentForEncryption(empty);
            this.key = new SecretKeySpec(handler.getEncryptionKey(), "AES");
            this.dictionary = CosSyntax.add(empty.getEncryption().getCOSObject(), new Syntax());
        } catch (IllegalArgumentException e) {
            // The message of PDFBox quotes the character.
            throw new IOException("the password has a character that PDF does not allow in one");
        }
    }

    /** What a reader needs in order to get the key from the password. */
    Syntax dictionary() {
        return dictionary;
    }

    /** Encrypts the data of a stream, on any thread. The initialisation vector comes first. */
    byte[] encrypt(byte[] data) {
        byte[] vector = new byte[BLOCK_BYTES];
        random.nextBytes(vector);
        try {
            Cipher cipher = Cipher.getInstance("AES/CBC/PKCS5Padding");
            cipher.init(Cipher.ENCRYPT_MODE, key, new IvParameterSpec(vector));
            byte[] encrypted = Arrays.copyOf(vector, BLOCK_BYTES + cipher.getOutputSize(data.length));
            cipher.doFinal(data, 0, data.length, encrypted, BLOCK_BYTES);
            return encrypted;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("this Java has no AES-256", e);
        }
    }
}
