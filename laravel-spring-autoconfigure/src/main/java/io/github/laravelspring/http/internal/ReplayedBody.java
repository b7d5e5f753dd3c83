package io.github.laravelspring.http.internal;

import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletInputStream;
import java.io.ByteArrayInputStream;

/** A body that has been read, as a stream again. */
final class ReplayedBody extends ServletInputStream {

    private final ByteArrayInputStream content;

    ReplayedBody(byte[] content) {
        this.content = new ByteArrayInputStream(content);
    }

    @Override
    public int read() {
        return content.read();
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
        return content.read(buffer, offset, length);
    }

    @Override
    public boolean isFinished() {
        return content.available() == 0;
    }

    @Override
    public boolean isReady() {
        return true;
    }

    @Override
    public void setReadListener(ReadListener listener) {
        throw new IllegalStateException("The body has been read already, so it cannot be read without blocking.");
    }
}
