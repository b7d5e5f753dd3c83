package io.github.laravelspring.validation;

import static io.github.laravelspring.validation.ValidationApp.failures;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.mock.web.MockMultipartFile;
import org.springframework.util.unit.DataSize;
import org.springframework.web.multipart.MultipartFile;

@ExtendWith(ValidationApp.class)
class UploadRulesTest {

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpg", "gif", "bmp"})
    void knowsPicturesByTheirContent(String format) throws IOException {
        MultipartFile picture = upload("notes.txt", picture(format));

        assertThat(failures(
                        picture,
                        "file|image|mimes:" + format + "|mimetypes:image/*|dimensions:width=30,height=20,ratio=3/2"))
                .isEmpty();
        assertThat(failures(picture, "mimes:txt|extensions:png|dimensions:min_width=31"))
                .containsExactly("mimes", "extensions", "dimensions");
        assertThat(failures(upload("shell.php", picture(format)), "image")).containsExactly("image");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<?php echo 1;",
                "plain words",
                "\u0001\u0002\u0003\u0004",
                "<html><script>alert(1)</script></html>"
            })
    void aNameDoesNotMakeAPicture(String content) {
        for (String name : List.of("a.png", "a.svg")) {
            assertThat(failures(
                            upload(name, content.getBytes(StandardCharsets.UTF_8)),
                            "image:allow_svg|dimensions:max_width=9"))
                    .containsExactly("image", "dimensions");
        }
    }

    @Test
    void svgIsAnImageOnlyOnRequest() {
        MultipartFile svg =
                upload("a.svg", "<svg xmlns=\"http://www.w3.org/2000/svg\"/>".getBytes(StandardCharsets.UTF_8));

        assertThat(failures(svg, FileRule.image())).containsExactly("image");
        assertThat(failures(svg, "image:allow_svg|dimensions:width=1")).isEmpty();
    }

    @Test
    void aNameOnlyNarrowsAContainer() throws IOException {
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        try (ZipOutputStream entries = new ZipOutputStream(zip)) {
            entries.putNextEntry(new ZipEntry("[Content_Types].xml"));
        }

        assertThat(failures(upload("a.docx", zip.toByteArray()), "mimes:docx")).isEmpty();
        assertThat(failures(upload("a.pdf", zip.toByteArray()), "mimes:pdf")).containsExactly("mimes");
        assertThat(failures(upload("a.csv", "名,b\r\n1,2".getBytes(StandardCharsets.UTF_8)), FileRule.types("text/csv")))
                .isEmpty();
        assertThat(failures(
                        upload("a.csv", "\uFEFF名,b\r\n1,2".getBytes(StandardCharsets.UTF_16LE)), FileRule.types("csv")))
                .isEmpty();
    }

    @Test
    void readsSizesFromTheHeaderAlone() throws IOException {
        byte[] huge = Arrays.copyOf(picture("png"), 33);
        ByteBuffer.wrap(huge).putInt(16, 40_000).putInt(20, 40_000);
        byte[] webp = HexFormat.of().parseHex("524946461600000057454250565038580a000000000000007f0200df0100");

        assertThat(failures(
                        upload("a.png", huge),
                        Rule.dimensions().minWidth(40_000).ratio(1, 1)))
                .isEmpty();
        assertThat(failures(
                        upload("a.webp", webp),
                        FileRule.image().dimensions(Rule.dimensions().width(640).height(480))))
                .isEmpty();
        assertThat(failures(
                        upload("a.webp", webp), Rule.dimensions().maxWidth(640).maxHeight(480)))
                .isEmpty();
        assertThat(failures(upload("a.webp", webp), Rule.dimensions().maxHeight(479)))
                .containsExactly("dimensions");
    }

    @Test
    void measuresInKilobytes() {
        MultipartFile file = upload("a.bin", new byte[2049]);

        assertThat(failures(file, FileRule.any().min(2).max(DataSize.ofBytes(2049))))
                .isEmpty();
        assertThat(Validator.make(Map.of("scan", file), Map.of("scan", "max:2"))
                        .errors()
                        .first())
                .isEqualTo("The scan can be 2 KB at most.");
    }

    @Test
    void aFileInputThatWasLeftEmptyIsNull() {
        MultipartFile unchosen = upload("", new byte[0]);

        assertThat(failures(unchosen, "required|file")).containsExactly("required");
        assertThat(Validator.validate(Map.of("scan", unchosen), Map.of("scan", "nullable|image")))
                .containsEntry("scan", null);
    }

    private static MultipartFile upload(String name, byte[] content) {
        return new MockMultipartFile("field", name, "image/png", content);
    }

    private static byte[] picture(String format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(30, 20, BufferedImage.TYPE_INT_RGB), format, bytes);
        return bytes.toByteArray();
    }
}
