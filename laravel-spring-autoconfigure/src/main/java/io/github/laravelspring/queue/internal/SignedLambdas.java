package io.github.laravelspring.queue.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.github.laravelspring.encryption.AppKey;
import io.github.laravelspring.encryption.KeyRing;
import io.github.laravelspring.foundation.codec.ValueCodec;
import io.github.laravelspring.foundation.internal.Lambdas;
import io.github.laravelspring.queue.InvalidPayloadException;
import io.github.laravelspring.queue.ShouldQueue;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.lang.invoke.MethodHandleInfo;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Method;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Stores a lambda as the compiler's description of it, with what it captured. The text is signed, and nothing in it is
 * looked at before the signature has been checked.
 */
final class SignedLambdas {

    private static final ClassValue<String> CLASS_HASHES = new ClassValue<>() {
        @Override
        protected String computeValue(Class<?> type) {
            try (InputStream bytes = type.getResourceAsStream(ClassUtils.getClassFileName(type))) {
                Assert.state(bytes != null, () -> "The class file of " + type.getName() + " cannot be read.");
                return HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes.readAllBytes()));
            } catch (IOException | GeneralSecurityException failure) {
                throw new IllegalStateException(failure);
            }
        }
    };

    private final ValueCodec codec;
    private final Supplier<KeyRing> keys;

    SignedLambdas(ValueCodec codec, Supplier<KeyRing> keys) {
        this.codec = codec;
        this.keys = keys;
    }

    Signed sign(Serializable lambda) {
        SerializedLambda form = Lambdas.describe(lambda);
        List<@Nullable Object> captured = new ArrayList<>();
        for (int index = 0; index < form.getCapturedArgCount(); index++) {
            captured.add(form.getCapturedArg(index));
        }
        Class<?> owner = load(form.getCapturingClass());
        requireStorableOwner(form, owner);
        String text = codec.encode(new Description(
                form.getCapturingClass(),
                CLASS_HASHES.get(owner),
                new Member(
                        form.getFunctionalInterfaceClass(),
                        form.getFunctionalInterfaceMethodName(),
                        form.getFunctionalInterfaceMethodSignature()),
                new Member(form.getImplClass(), form.getImplMethodName(), form.getImplMethodSignature()),
                form.getImplMethodKind(),
                form.getInstantiatedMethodType(),
                captured));
        return new Signed(text, signature(text, keys.get().current()));
    }

    Object restore(Signed signed) {
        byte[] given = signed.signature().getBytes(UTF_8);
        if (keys.get().all().stream()
                .noneMatch(key -> MessageDigest.isEqual(
                        given, signature(signed.text(), key).getBytes(UTF_8)))) {
            throw new InvalidPayloadException("The queued lambda was altered, or signed with another application key.");
        }
        Description lambda = (Description) requireNonNull(codec.decode(signed.text()));
        Class<?> owner = load(lambda.owner());
        if (!CLASS_HASHES.get(owner).equals(lambda.ownerHash())) {
            throw new InvalidPayloadException(
                    owner.getName()
                            + " has changed since its lambda was queued, so the lambda is not run. Use a job class for work that must outlive a deploy.");
        }
        Method factory =
                requireNonNull(ReflectionUtils.findMethod(owner, "$deserializeLambda$", SerializedLambda.class));
        ReflectionUtils.makeAccessible(factory);
        return requireNonNull(ReflectionUtils.invokeMethod(factory, null, lambda.toForm(owner)));
    }

    /** A lambda that uses {@code this} captures it, which for a bean would store a copy of the bean. */
    private static void requireStorableOwner(SerializedLambda form, Class<?> owner) {
        boolean usesThis = form.getImplMethodKind() != MethodHandleInfo.REF_invokeStatic
                && form.getCapturedArgCount() > 0
                && owner.isInstance(form.getCapturedArg(0));
        if (usesThis && !owner.isRecord() && !ShouldQueue.class.isAssignableFrom(owner)) {
            throw new InvalidPayloadException(
                    "A queued lambda in " + owner.getName()
                            + " uses that object's fields or methods. Copy the values into local variables, and get beans from App.make.");
        }
    }

    private static Class<?> load(String internalName) {
        try {
            return ClassUtils.forName(ClassUtils.convertResourcePathToClassName(internalName), null);
        } catch (ClassNotFoundException missing) {
            throw new InvalidPayloadException(
                    "The class that declared the queued lambda is gone: " + internalName, missing);
        }
    }

    private static String signature(String text, AppKey key) {
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(key.bytes(), "HmacSHA256"));
            return HexFormat.of().formatHex(mac.doFinal(("queued lambda:" + text).getBytes(UTF_8)));
        } catch (GeneralSecurityException failure) {
            throw new IllegalStateException(failure);
        }
    }

    record Signed(String text, String signature) {}

    record Member(String type, String name, String descriptor) {}

    record Description(
            String owner,
            String ownerHash,
            Member contract,
            Member body,
            int bodyKind,
            String instantiatedType,
            List<@Nullable Object> captured) {

        SerializedLambda toForm(Class<?> ownerClass) {
            return new SerializedLambda(
                    ownerClass,
                    contract.type(),
                    contract.name(),
                    contract.descriptor(),
                    bodyKind,
                    body.type(),
                    body.name(),
                    body.descriptor(),
                    instantiatedType,
                    captured.toArray());
        }
    }
}
