package io.github.laravelspring.storage;

import java.util.Map;

/** Where a client may PUT a file, and the headers that it must send with it. */
public record TemporaryUpload(String url, Map<String, String> headers) {}
