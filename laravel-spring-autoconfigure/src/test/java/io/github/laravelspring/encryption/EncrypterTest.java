package io.github.laravelspring.encryption;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.testsupport.ConformanceCases;
import io.github.laravelspring.testsupport.RealLaravel;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class EncrypterTest {

    @ParameterizedTest
    @ValueSource(strings = {"AES-128-CBC", "AES-256-CBC", "aes-128-gcm", "aes-256-gcm"})
    void makesValuesThatLaravelReads(String cipher) {
        String key = KeyRing.generateKey(cipher);
        Encrypter encrypter = new KeyRing(key, cipher, List.of()).encrypter();
        Map<String, Object> value = Map.of("名", Arrays.asList(1, 0.1, null, true, "\";🛫"), "7", Map.of("far", 1e25));

        JsonNode read =
                RealLaravel.run("""
                $encrypter = new Illuminate\\Encryption\\Encrypter(base64_decode(substr($input[0], 7)), $input[1]);
                return [$encrypter->decryptString($input[2]), $encrypter->decrypt($input[3])];
                """, List.of(key, cipher, encrypter.encryptString("登機 ✈"), encrypter.encrypt(value)));

        assertThat(ConformanceCases.plain(read)).isEqualTo(List.of("登機 ✈", value));
    }

    @ParameterizedTest
    @ValueSource(strings = {"AES-256-CBC", "AES-256-GCM"})
    void decryptsWithPreviousKeysButEncryptsWithTheCurrentOne(String cipher) {
        String oldKey = KeyRing.generateKey(cipher);
        Encrypter before = new KeyRing(oldKey, cipher, List.of()).encrypter();
        Encrypter after = new KeyRing(KeyRing.generateKey(cipher), cipher, List.of("", oldKey)).encrypter();

        assertThat(after.decryptString(before.encryptString("kept"))).isEqualTo("kept");
        assertThatThrownBy(() -> before.decryptString(after.encryptString("new")))
                .isInstanceOf(DecryptException.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"AES-256-CBC", "AES-256-GCM"})
    void neverGivesOtherTextForADamagedPayload(String cipher) {
        Encrypter encrypter = new KeyRing(KeyRing.generateKey(cipher), cipher, List.of()).encrypter();
        byte[] json = Base64.getDecoder().decode(encrypter.encryptString("pay 100"));
        Random random = new Random(1);

        for (int round = 0; round < 1_000; round++) {
            byte[] damaged = Arrays.copyOf(json, round % 10 == 0 ? random.nextInt(json.length) + 1 : json.length);
            damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
            try {
                assertThat(encrypter.decryptString(Base64.getEncoder().encodeToString(damaged)))
                        .isEqualTo("pay 100");
            } catch (DecryptException refused) {
                assertThat(refused).hasMessageStartingWith("The payload");
            }
        }
        assertThatThrownBy(() -> encrypter.decryptString("")).isInstanceOf(DecryptException.class);
        assertThatThrownBy(() -> encrypter.decrypt(encrypter.encryptString("text")))
                .hasMessageContaining("decryptString");
    }
}
