package io.github.laravelspring.validation.internal;

import io.github.laravelspring.support.Str;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.springframework.web.multipart.MultipartFile;

/** An image's size in pixels, read from its header. The picture itself is never decoded. */
record ImageSize(int width, int height) {

    private static final int WEBP_HEADER_LENGTH = 30;

    static Optional<ImageSize> of(MultipartFile file) {
        try (InputStream content = new BufferedInputStream(file.getInputStream())) {
            content.mark(WEBP_HEADER_LENGTH);
            byte[] head = content.readNBytes(WEBP_HEADER_LENGTH);
            content.reset();
            return ofWebp(head).or(() -> byImageReader(content)).filter(size -> size.width > 0 && size.height > 0);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** Allows for the rounding of either side to whole pixels. */
    boolean hasRatio(double ratio) {
        return Math.abs(ratio - (double) width / height) <= 1 / (Math.max(((double) width + height) / 2, height) + 1);
    }

    private static Optional<ImageSize> byImageReader(InputStream content) {
        try (ImageInputStream input = new MemoryCacheImageInputStream(content)) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(input);
            return readers.hasNext() ? read(readers.next(), input) : Optional.empty();
        } catch (IOException | RuntimeException damaged) {
            // The JDK's readers report a damaged header with unchecked exceptions of many kinds.
            return Optional.empty();
        }
    }

    private static Optional<ImageSize> read(ImageReader reader, ImageInputStream input) throws IOException {
        try {
            if (!List.of("png", "jpeg", "gif", "bmp").contains(Str.lower(reader.getFormatName()))) {
                return Optional.empty();
            }
            reader.setInput(input, true, true);
            return Optional.of(new ImageSize(reader.getWidth(0), reader.getHeight(0)));
        } finally {
            reader.dispose();
        }
    }

    /** The JDK has no reader for WebP, whose three variants each keep the size in a place of their own. */
    private static Optional<ImageSize> ofWebp(byte[] head) {
        String tags = new String(head, StandardCharsets.ISO_8859_1);
        if (head.length < WEBP_HEADER_LENGTH || !tags.startsWith("RIFF") || !tags.startsWith("WEBP", 8)) {
            return Optional.empty();
        }
        ByteBuffer bytes = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
        return switch (tags.substring(12, 16)) {
            case "VP8 " -> Optional.of(new ImageSize(bytes.getShort(26) & 0x3FFF, bytes.getShort(28) & 0x3FFF));
            case "VP8L" ->
                Optional.of(new ImageSize((bytes.getInt(21) & 0x3FFF) + 1, ((bytes.getInt(21) >>> 14) & 0x3FFF) + 1));
            case "VP8X" -> Optional.of(new ImageSize((bytes.getInt(23) >>> 8) + 1, (bytes.getInt(26) >>> 8) + 1));
            default -> Optional.empty();
        };
    }
}
