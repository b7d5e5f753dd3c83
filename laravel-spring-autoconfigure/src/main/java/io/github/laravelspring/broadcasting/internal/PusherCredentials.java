package io.github.laravelspring.broadcasting.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.laravelspring.broadcasting.ChannelGrant;
import io.github.laravelspring.support.Str;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.springframework.util.Assert;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A key and its secret, with the signatures and the names that Pusher's protocol defines. */
public final class PusherCredentials {

    private static final Pattern SOCKET_ID = Pattern.compile("\\d{1,40}\\.\\d{1,40}");
    private static final Pattern CHANNEL = Pattern.compile("[\\w=@,.;-]{1,200}");
    private static final String ALGORITHM = "HmacSHA256";

    private final String key;
    private final SecretKeySpec secret;

    public PusherCredentials(String key, String secret) {
        this.key = key;
        this.secret = new SecretKeySpec(secret.getBytes(UTF_8), ALGORITHM);
    }

    public static boolean isSocketId(String text) {
        return SOCKET_ID.matcher(text).matches();
    }

    public static boolean isChannelName(String text) {
        return CHANNEL.matcher(text).matches();
    }

    public static void requireChannelName(String text) {
        Assert.isTrue(
                isChannelName(text),
                () -> "\"" + Str.limit(text).replaceAll("\\p{Cc}", " ")
                        + "\" is no channel name: it may have up to 200 ASCII letters, digits and _-=@,.;");
    }

    public String key() {
        return key;
    }

    public String sign(String text) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(secret);
            return HexFormat.of().formatHex(mac.doFinal(text.getBytes(UTF_8)));
        } catch (GeneralSecurityException unavailable) {
            throw new IllegalStateException("This JVM lacks " + ALGORITHM + ".", unavailable);
        }
    }

    /** Neither name can hold a colon, so a signature fits no other subscription. */
    public String answer(ChannelGrant grant) {
        Assert.isTrue(isSocketId(grant.socket()), "socket_id is not two numbers joined by a dot.");
        requireChannelName(grant.channel());
        ObjectNode answer = JsonMapper.shared().createObjectNode().put("auth", authOf(grant));
        if (grant.member() != null) {
            answer.put("channel_data", grant.member());
        }
        return answer.toString();
    }

    public boolean verifies(ChannelGrant claimed, String auth) {
        return MessageDigest.isEqual(authOf(claimed).getBytes(UTF_8), auth.getBytes(UTF_8));
    }

    private String authOf(ChannelGrant grant) {
        String member = grant.member() == null ? "" : ":" + grant.member();
        return key + ":" + sign(grant.socket() + ":" + grant.channel() + member);
    }
}
