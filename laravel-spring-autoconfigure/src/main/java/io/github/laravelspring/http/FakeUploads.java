package io.github.laravelspring.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.github.laravelspring.support.Str;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.imageio.ImageIO;
import org.springframework.http.MediaType;
import org.springframework.http.MediaTypeFactory;
import org.springframework.util.Assert;
import org.springframework.util.StringUtils;
import org.springframework.web.multipart.MultipartFile;

/** Makes uploads for tests. Validation goes by content, so each begins as a file of its name's type would. */
public final class FakeUploads {
    private static final int SIDE = 10;
    private static final int KILOBYTE = 1024;
    private static final Set<String> IMAGES = Set.of("jpg", "jpeg", "png", "gif", "bmp");
    private static final String ZIP = "PK\3\4";
    private static final Map<String, String> SIGNATURES = Map.of(
            "pdf",
            "%PDF-1.7\n",
            "zip",
            ZIP,
            "docx",
            ZIP,
            "xlsx",
            ZIP,
            "pptx",
            ZIP,
            "mp3",
            "ID3\4\0\0\0\0\0\0",
            "mp4",
            "\0\0\0\30ftypmp42\0\0\0\0mp42isom",
            "webp",
            "RIFF\0\0\0\0WEBPVP8 ");

    FakeUploads() {}

    /** A picture of 10 by 10 pixels, in the format of the name's extension: JPEG, PNG, GIF or BMP. */
    public UploadedFile image(String name) {
        return image(name, SIDE, SIDE);
    }

    public UploadedFile image(String name, int width, int height) {
        return createWithContent(name, picture(extensionOf(name), width, height));
    }

    /** A file of a size. It is text, unless the name is a picture's or ends in pdf, zip, docx, xlsx, pptx, mp3, mp4 or webp. */
    public UploadedFile create(String name, int kilobytes) {
        String extension = extensionOf(name);
        byte[] head = IMAGES.contains(extension)
                ? picture(extension, SIDE, SIDE)
                : SIGNATURES.getOrDefault(extension, "").getBytes(StandardCharsets.ISO_8859_1);
        byte[] content = Arrays.copyOf(head, Math.multiplyExact(kilobytes, KILOBYTE));
        Arrays.fill(content, Math.min(head.length, content.length), content.length, (byte) 'x');
        return createWithContent(name, content);
    }

    public UploadedFile createWithContent(String name, String content) {
        return createWithContent(name, content.getBytes(UTF_8));
    }

    public UploadedFile createWithContent(String name, byte[] content) {
        return new UploadedFile(
                new InMemory(name, content.clone()), copy -> copy.toFile().deleteOnExit());
    }

    private static byte[] picture(String format, int width, int height) {
        Assert.isTrue(
                IMAGES.contains(format), () -> "A fake image's name ends in one of " + new TreeSet<>(IMAGES) + ".");
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try {
            ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB), format, content);
            return content.toByteArray();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String extensionOf(String name) {
        return Str.lower(requireNonNullElse(StringUtils.getFilenameExtension(name), ""));
    }

    private static final class InMemory implements MultipartFile {
        private final String fileName;
        private final byte[] content;

        InMemory(String fileName, byte[] content) {
            this.fileName = fileName;
            this.content = content;
        }

        @Override
        public String getName() {
            return "file";
        }

        @Override
        public String getOriginalFilename() {
            return fileName;
        }

        @Override
        public String getContentType() {
            return MediaTypeFactory.getMediaType(fileName)
                    .orElse(MediaType.APPLICATION_OCTET_STREAM)
                    .toString();
        }

        @Override
        public boolean isEmpty() {
            return content.length == 0;
        }

        @Override
        public long getSize() {
            return content.length;
        }

        @Override
        public byte[] getBytes() {
            return content.clone();
        }

        @Override
        public InputStream getInputStream() {
            return new ByteArrayInputStream(content);
        }

        @Override
        public void transferTo(File destination) throws IOException {
            Files.write(destination.toPath(), content);
        }
    }
}
