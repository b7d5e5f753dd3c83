package io.github.laravelspring.routing.dispatch;

import io.github.laravelspring.http.HttpException;
import io.github.laravelspring.http.Response;
import io.github.laravelspring.http.ResponseFactory;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/**
 * Holds back what Spring writes, so that middleware can still change it. A body past the limit and an asynchronous
 * one are released to the client instead.
 */
final class CapturingResponse extends HttpServletResponseWrapper {

    private static final int LIMIT = 4 << 20;

    private final HttpServletResponse target;
    private final Set<String> earlierHeaders;
    private final ByteArrayOutputStream body = new ByteArrayOutputStream(0);
    private final ServletOutputStream stream = new Body();
    private @Nullable PrintWriter writer;
    private @Nullable HttpException error;
    private long contentLength = -1;
    private volatile boolean released;

    CapturingResponse(HttpServletResponse target) {
        super(target);
        this.target = target;
        this.earlierHeaders = Set.copyOf(target.getHeaderNames());
    }

    boolean isReleased() {
        return released;
    }

    /** Moves the status, the new headers and the body into a response. Cookies stay where they are. */
    Response take(ResponseFactory responses) {
        flushWriter();
        if (error != null) {
            throw error;
        }
        Response response = responses.make(body.toByteArray(), getStatus());
        response.headers().clear();
        if (released) {
            return response;
        }
        for (String name : Set.copyOf(getHeaderNames())) {
            if (!earlierHeaders.contains(name) && !name.equalsIgnoreCase(HttpHeaders.SET_COOKIE)) {
                response.headers().put(name, new ArrayList<>(getHeaders(name)));
            }
        }
        Optional.ofNullable(getContentType()).ifPresent(type -> response.header(HttpHeaders.CONTENT_TYPE, type));
        response.headers().headerNames().forEach(name -> target.setHeader(name, null));
        return response;
    }

    /** Sends what is held, and all that follows as it comes. */
    synchronized void release() throws IOException {
        if (released) {
            return;
        }
        released = true;
        if (contentLength >= 0) {
            target.setContentLengthLong(contentLength);
        }
        if (body.size() > 0) {
            body.writeTo(target.getOutputStream());
            body.reset();
            target.flushBuffer();
        }
    }

    @Override
    public ServletOutputStream getOutputStream() {
        return stream;
    }

    @Override
    public PrintWriter getWriter() {
        if (writer == null) {
            setCharacterEncoding(getCharacterEncoding());
            writer = new PrintWriter(new Encoder(Charset.forName(getCharacterEncoding())));
        }
        return writer;
    }

    @Override
    public void flushBuffer() throws IOException {
        if (released) {
            flushWriter();
            target.flushBuffer();
        }
    }

    @Override
    public synchronized void resetBuffer() {
        super.resetBuffer();
        body.reset();
    }

    @Override
    public synchronized void reset() {
        super.reset();
        body.reset();
    }

    @Override
    public void setContentLength(int length) {
        setContentLengthLong(length);
    }

    @Override
    public void setContentLengthLong(long length) {
        contentLength = length;
        if (released) {
            target.setContentLengthLong(length);
        }
    }

    @Override
    public void setHeader(String name, @Nullable String value) {
        if (released || !takesLength(name, value)) {
            super.setHeader(name, value);
        }
    }

    @Override
    public void addHeader(String name, @Nullable String value) {
        if (released || !takesLength(name, value)) {
            super.addHeader(name, value);
        }
    }

    @Override
    public void sendError(int status) throws IOException {
        sendError(status, "");
    }

    @Override
    public void sendError(int status, @Nullable String message) throws IOException {
        if (released) {
            target.sendError(status, message);
        }
        error = HttpException.of(status, Objects.toString(message, ""));
    }

    @Override
    public void sendRedirect(String location) {
        sendRedirect(location, SC_FOUND, true);
    }

    @Override
    public void sendRedirect(String location, int status) {
        sendRedirect(location, status, true);
    }

    @Override
    public void sendRedirect(String location, boolean clearBuffer) {
        sendRedirect(location, SC_FOUND, clearBuffer);
    }

    @Override
    public void sendRedirect(String location, int status, boolean clearBuffer) {
        if (clearBuffer) {
            resetBuffer();
        }
        setStatus(status);
        setHeader(HttpHeaders.LOCATION, location);
    }

    private boolean takesLength(String name, @Nullable String value) {
        boolean length = value != null && name.equalsIgnoreCase(HttpHeaders.CONTENT_LENGTH);
        if (length) {
            contentLength = Long.parseLong(value);
        }
        return length;
    }

    private void flushWriter() {
        if (writer != null) {
            writer.flush();
        }
    }

    private synchronized void hold(byte[] bytes, int offset, int length) throws IOException {
        if (body.size() + length > LIMIT) {
            release();
        }
        (released ? target.getOutputStream() : body).write(bytes, offset, length);
    }

    private final class Body extends ServletOutputStream {

        @Override
        public void write(int unit) throws IOException {
            hold(new byte[] {(byte) unit}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            hold(bytes, offset, length);
        }

        @Override
        public void flush() throws IOException {
            if (released) {
                target.getOutputStream().flush();
            }
        }

        @Override
        public boolean isReady() {
            return true;
        }

        @Override
        public void setWriteListener(WriteListener listener) {
            throw new IllegalStateException("A Laravel route cannot write without blocking.");
        }
    }

    /** Keeps nothing back, since nobody flushes the writer of a response that ends asynchronously. */
    private final class Encoder extends Writer {

        private final Writer encoding;

        Encoder(Charset charset) {
            encoding = new OutputStreamWriter(
                    new FilterOutputStream(stream) {
                        @Override
                        public void write(byte[] bytes, int offset, int length) throws IOException {
                            hold(bytes, offset, length);
                        }

                        @Override
                        public void flush() {
                            // Emptying the encoder must not commit the response.
                        }
                    },
                    charset);
        }

        @Override
        public void write(char[] characters, int offset, int length) throws IOException {
            encoding.write(characters, offset, length);
            encoding.flush();
        }

        @Override
        public void flush() throws IOException {
            stream.flush();
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}
