package io.github.laravelspring.httpclient;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.laravelspring.httpclient.internal.ClientDefaults;
import io.github.laravelspring.support.Arr;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.PhpArrays;
import io.github.laravelspring.support.internal.PhpValues;
import java.net.IDN;
import java.net.URI;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;
import org.springframework.util.Assert;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.util.StringUtils;
import org.springframework.web.util.UriUtils;

/** What a request's URL, headers and body are made from. */
final class RequestDraft {

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\+?)(\\w+)}");
    private static final Pattern HOST = Pattern.compile("(?i)https?://(?:[^/?@]*@)?([^/?:]+)");
    private static final Pattern UNSAFE = Pattern.compile("[^\\w!#$&'()*+,./:;=?@~%\\[\\]-]+|%(?![0-9a-fA-F]{2})");

    final Map<String, @Nullable Object> urlParameters = new HashMap<>();
    final Map<String, @Nullable Object> query = new LinkedHashMap<>();
    final HttpHeaders headers = new HttpHeaders();
    String baseUrl = "";
    boolean form;
    byte @Nullable [] body;

    private final MultiValueMap<String, Object> files = new LinkedMultiValueMap<>();

    RequestDraft copy() {
        RequestDraft copy = new RequestDraft();
        copy.urlParameters.putAll(urlParameters);
        copy.query.putAll(query);
        copy.headers.addAll(headers);
        copy.files.addAll(files);
        copy.baseUrl = baseUrl;
        copy.form = form;
        copy.body = body;
        return copy;
    }

    void attach(String field, Resource file, String fileName) {
        HttpHeaders part = new HttpHeaders();
        part.setContentDisposition(ContentDisposition.formData()
                .name(field)
                .filename(fileName.replaceAll("\\p{Cc}", "_"))
                .build());
        part.setContentType(MediaTypeFactory.getMediaType(fileName).orElse(MediaType.APPLICATION_OCTET_STREAM));
        files.add(field, new HttpEntity<>(file, part));
    }

    ClientRequest toRequest(String method, String url, @Nullable Object data) {
        HttpHeaders all = HttpHeaders.copyOf(headers);
        Object content = body;
        if (!files.isEmpty()) {
            all.setContentType(MediaType.MULTIPART_FORM_DATA);
            content = partsOf(data);
        } else if (data != null) {
            Assert.isNull(body, "The request has both a raw body and data.");
            all.putIfAbsent(
                    HttpHeaders.CONTENT_TYPE,
                    List.of(form ? MediaType.APPLICATION_FORM_URLENCODED_VALUE : MediaType.APPLICATION_JSON_VALUE));
            content =
                    form ? formOf(data).getBytes(UTF_8) : ClientDefaults.json().writeValueAsBytes(data);
        }
        URI uri = uriOf(url);
        if (uri.getUserInfo() != null) {
            String credentials = uri.getUserInfo().contains(":") ? uri.getUserInfo() : uri.getUserInfo() + ":";
            all.putIfAbsent(
                    HttpHeaders.AUTHORIZATION,
                    List.of("Basic " + Base64.getEncoder().encodeToString(credentials.getBytes(UTF_8))));
            uri = URI.create(Str.replaceFirst(uri.getRawUserInfo() + "@", "", uri.toString()));
        }
        return new ClientRequest(Str.upper(method), uri, all, content, data);
    }

    /** Encodes what a URI may not hold, and leaves what is encoded already. */
    static URI lenientUri(String url) {
        return URI.create(UNSAFE.matcher(url).replaceAll(unsafe -> UriUtils.encode(unsafe.group(), UTF_8)));
    }

    private URI uriOf(String template) {
        String url =
                PLACEHOLDER.matcher(template).replaceAll(placeholder -> Matcher.quoteReplacement(filled(placeholder)));
        if (!baseUrl.isEmpty() && !url.matches("(?is)https?://.*")) {
            url = Str.rtrim(baseUrl, "/") + "/" + Str.ltrim(url, "/");
        }
        String added = Arr.query(query);
        url = withAsciiHost(Str.before(url, "#"));
        URI uri = lenientUri(added.isEmpty() ? url : url + (url.contains("?") ? "&" : "?") + added);
        Assert.isTrue(
                uri.getHost() != null || !String.valueOf(uri.getAuthority()).contains("_"),
                "Java's HTTP clients take no host name with an underscore. Use an alias without one.");
        Assert.isTrue(isWeb(uri), "The URL must start with http:// or https:// and a host.");
        return uri;
    }

    private static String withAsciiHost(String url) {
        Matcher host = HOST.matcher(url);
        return host.lookingAt() && host.group(1).chars().anyMatch(character -> character > Byte.MAX_VALUE)
                ? url.substring(0, host.start(1)) + IDN.toASCII(host.group(1)) + url.substring(host.end(1))
                : url;
    }

    static boolean isWeb(URI uri) {
        return uri.getHost() != null && String.valueOf(uri.getScheme()).matches("(?i)https?");
    }

    private String filled(MatchResult placeholder) {
        if (!urlParameters.containsKey(placeholder.group(2))) {
            return placeholder.group();
        }
        String value = PhpValues.toText(urlParameters.get(placeholder.group(2)));
        return placeholder.group(1).isEmpty() ? UriUtils.encode(value, UTF_8) : value;
    }

    private MultiValueMap<String, Object> partsOf(@Nullable Object data) {
        MultiValueMap<String, Object> parts = new LinkedMultiValueMap<>();
        for (String pair : StringUtils.tokenizeToStringArray(data == null ? "" : formOf(data), "&")) {
            parts.add(UriUtils.decode(Str.before(pair, "="), UTF_8), UriUtils.decode(Str.after(pair, "="), UTF_8));
        }
        parts.addAll(files);
        return parts;
    }

    private static String formOf(Object data) {
        return Arr.query(PhpArrays.toMap(ClientDefaults.json().convertValue(data, Map.class)));
    }
}
