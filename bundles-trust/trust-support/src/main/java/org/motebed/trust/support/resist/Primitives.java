package org.motebed.trust.support.resist;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.math.ec.rfc8032.Ed25519;
import org.motebed.api.frame.Bytes;

/** SHA-256 and Ed25519 (RFC 8032). Runs on several threads may share one: what it remembers changes no result. */
final class Primitives {
    static final int KEY_BYTES = 32;
    static final int SIGNATURE_BYTES = 64;

    /** Enough for the challenges of some 40 seeds with 200 nodes. */
    private static final int REMEMBERED = 65_536;

    private record Claim(Bytes publicKey, Bytes message, Bytes signature) {}

    private record Order(Bytes privateKey, Bytes message) {}

    // Every node computes the same chain, and the runs of a sweep that share a seed repeat each other's challenges.
    private final Recent<Bytes, Bytes> publicKeys = new Recent<>();
    private final Recent<Order, Bytes> signatures = new Recent<>();
    private final Recent<Claim, Boolean> verdicts = new Recent<>();

    static Bytes hash(Bytes input) {
        SHA256Digest digest = new SHA256Digest();
        digest.update(input.toArray(), 0, input.length());
        byte[] hash = new byte[digest.getDigestSize()];
        digest.doFinal(hash, 0);
        return Bytes.of(hash);
    }

    Bytes publicKey(Bytes privateKey) {
        return publicKeys.get(privateKey, secret -> {
            byte[] key = new byte[KEY_BYTES];
            Ed25519.generatePublicKey(secret.toArray(), 0, key, 0);
            return Bytes.of(key);
        });
    }

    Bytes sign(Bytes privateKey, Bytes message) {
        return signatures.get(new Order(privateKey, message), order -> {
            byte[] signature = new byte[SIGNATURE_BYTES];
            byte[] publicKey = publicKey(privateKey).toArray();
            Ed25519.sign(privateKey.toArray(), 0, publicKey, 0, message.toArray(), 0, message.length(), signature, 0);
            return Bytes.of(signature);
        });
    }

    boolean verify(Bytes publicKey, Bytes message, Bytes signature) {
        return verdicts.get(
                new Claim(publicKey, message, signature),
                claim -> Ed25519.verify(
                        signature.toArray(), 0, publicKey.toArray(), 0, message.toArray(), 0, message.length()));
    }

    private static final class Recent<K, V> {
        private final Map<K, V> values = new LinkedHashMap<>(16, 0.75f, true);

        V get(K key, Function<K, V> compute) {
            synchronized (values) {
                V known = values.get(key);
                if (known != null) {
                    return known;
                }
            }
            V value = compute.apply(key);
            synchronized (values) {
                values.put(key, value);
                if (values.size() > REMEMBERED) {
                    values.remove(values.keySet().iterator().next());
                }
            }
            return value;
        }
    }
}
