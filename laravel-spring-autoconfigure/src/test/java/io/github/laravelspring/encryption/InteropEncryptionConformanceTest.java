package io.github.laravelspring.encryption;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.testsupport.ConformanceCases;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class InteropEncryptionConformanceTest {

    @TestFactory
    Stream<DynamicTest> decryption() {
        return ConformanceCases.load("interop")
                .where(testCase -> testCase.get("op").asString().startsWith("decrypt"))
                .tests(testCase -> {
                    if (testCase.has("throws")) {
                        assertThatThrownBy(() -> decrypt(testCase)).isInstanceOf(DecryptException.class);
                    } else {
                        assertThat(JsonMapper.shared().writeValueAsString(decrypt(testCase)))
                                .isEqualTo(testCase.get("result").toString());
                    }
                });
    }

    private static Object decrypt(JsonNode testCase) {
        Encrypter encrypter = new KeyRing(
                        testCase.get("key").asString(), testCase.get("cipher").asString(), List.of())
                .encrypter();
        String payload = testCase.get("payload").asString();
        return testCase.get("op").asString().equals("decrypt")
                ? encrypter.decrypt(payload)
                : encrypter.decryptString(payload);
    }
}
