package io.github.laravelspring.validation.internal;

import io.github.laravelspring.storage.internal.FileTypes;
import io.github.laravelspring.support.FluentList;
import io.github.laravelspring.support.Str;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.springframework.util.StringUtils;
import org.springframework.web.multipart.MultipartFile;

/** Uploaded files. Their type is read from their content, never from what the client declares. */
final class UploadRules {

    private static final List<String> IMAGES = List.of("jpg", "png", "gif", "bmp", "webp");

    /** A web server beside the application might run these. */
    private static final Pattern SCRIPT_EXTENSION = Pattern.compile("php[3-8]?|phtml|phar|jspx?");

    private UploadRules() {}

    static void addTo(RuleCatalogue rules) {
        rules.addPlain("file", Check.value(MultipartFile.class::isInstance));
        rules.add("image", parameters -> {
            FluentList<String> types = FluentList.make(IMAGES)
                    .unless(parameters.options("allow_svg").isEmpty(), list -> list.push("svg"));
            return upload(types, file -> FileTypes.hasExtensionAmong(file, types));
        });
        rules.add(
                "mimes",
                parameters -> upload(parameters.from(0), file -> FileTypes.hasExtensionAmong(file, parameters.all())));
        rules.add(
                "mimetypes",
                parameters -> upload(parameters.from(0), file -> FileTypes.hasTypeAmong(file, parameters.all())));
        rules.add(
                "extensions",
                parameters ->
                        upload(parameters.from(0), file -> parameters.all().contains(extensionOf(file))));
        rules.add("dimensions", UploadRules::dimensions);
    }

    static String extensionOf(MultipartFile file) {
        return Str.lower(Objects.toString(StringUtils.getFilenameExtension(file.getOriginalFilename()), ""))
                .strip();
    }

    private static Check upload(List<String> allowed, Predicate<MultipartFile> test) {
        return Check.value(value ->
                        value instanceof MultipartFile file && !isUnwantedScript(file, allowed) && test.test(file))
                .with("values", String.join(", ", allowed));
    }

    private static boolean isUnwantedScript(MultipartFile file, List<String> allowed) {
        return SCRIPT_EXTENSION.matcher(extensionOf(file)).matches() && !allowed.contains(extensionOf(file));
    }

    private static Check dimensions(Parameters parameters) {
        List<Predicate<ImageSize>> limits = parameters.from(0).stream()
                .map(limit -> limit(Str.before(limit, "=").strip(), Str.after(limit, "=")))
                .toList();
        Check check = Check.value(value -> value instanceof MultipartFile file && fits(file, limits));
        for (String limit : parameters.all()) {
            check = check.with(Str.before(limit, "=").strip(), Str.after(limit, "="));
        }
        return check;
    }

    /** An SVG has no size in pixels, and so fits any. */
    private static boolean fits(MultipartFile file, List<Predicate<ImageSize>> limits) {
        return ImageSize.of(file)
                .map(size -> limits.stream().allMatch(limit -> limit.test(size)))
                .orElseGet(() -> FileTypes.hasExtensionAmong(file, List.of("svg")));
    }

    private static Predicate<ImageSize> limit(String name, String text) {
        Parameters fraction = new Parameters(List.of(text.split("/", 2)));
        double bound = fraction.number(0).doubleValue()
                / (fraction.size() > 1 ? fraction.number(1).doubleValue() : 1);
        return switch (name) {
            case "width" -> size -> size.width() == bound;
            case "min_width" -> size -> size.width() >= bound;
            case "max_width" -> size -> size.width() <= bound;
            case "height" -> size -> size.height() == bound;
            case "min_height" -> size -> size.height() >= bound;
            case "max_height" -> size -> size.height() <= bound;
            case "ratio" -> size -> size.hasRatio(bound);
            default ->
                throw new IllegalArgumentException(
                        "knows width and height, each with min_ and max_, and ratio, but not '" + name + "'");
        };
    }
}
