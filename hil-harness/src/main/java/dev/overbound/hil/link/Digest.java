package dev.overbound.hil.link;

import dev.overbound.hil.link.codec.Outputs;
import dev.overbound.hil.link.internal.FieldSelection;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * SHA-256 over the outputs of a run. The satellites' fields enter through their checksum, which is all of them that a
 * slow line carries, so the digest does not depend on where the receiver ran. For a service of release 0.1.0 it covers
 * that release's fields, so that releases can be compared, and a second one covers the later fields too.
 */
// [impl->req~link.digest~1]
final class Digest {
    private final MessageDigest digested = sha256();
    private final MessageDigest full = sha256();
    private final ByteBuffer bytes = ByteBuffer.allocate(257 * Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private boolean hasLaterFields;

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }

    void add(Outputs outputs, FieldSelection selection) {
        int laterWords = selection.sent().solutionCount() - selection.digested().solutionCount();
        update(digested, outputs, outputs.headSize() - laterWords, false);
        hasLaterFields = !selection.isAllDigested();
        if (hasLaterFields) {
            update(full, outputs, outputs.headSize(), true);
        }
    }

    private void update(MessageDigest sha256, Outputs outputs, int headWords, boolean withLater) {
        bytes.clear();
        for (int i = 0; i < headWords; i++) {
            bytes.putLong(outputs.word(i));
        }
        bytes.putLong(outputs.checksum());
        if (withLater) {
            bytes.putLong(outputs.laterChecksum());
        }
        sha256.update(bytes.array(), 0, bytes.position());
    }

    /** Starts a result with the digests, in lower-case hexadecimal. */
    BenchResult finish() {
        BenchResult result = new BenchResult(HexFormat.of().formatHex(digested.digest()));
        if (hasLaterFields) {
            result.put("full_digest", HexFormat.of().formatHex(full.digest()));
        }
        return result;
    }
}
