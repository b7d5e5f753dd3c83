package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.expression.internal.runtime.PhpLibrary;
import io.github.laravelspring.support.Str;
import java.util.Map;
import org.springframework.util.StringUtils;

/** The constants that go with the library's functions. */
final class PhpConstants {

    private static final String INTEGERS = """
            PHP_INT_SIZE=8 PHP_FLOAT_DIG=15 PHP_ROUND_HALF_UP=1 PHP_ROUND_HALF_DOWN=2 PHP_ROUND_HALF_EVEN=3
            PHP_QUERY_RFC1738=1 PHP_QUERY_RFC3986=2 STR_PAD_LEFT=0 STR_PAD_RIGHT=1 STR_PAD_BOTH=2
            ENT_NOQUOTES=0 ENT_COMPAT=2 ENT_QUOTES=3 ENT_IGNORE=4 ENT_SUBSTITUTE=8 ENT_HTML401=0 ENT_XML1=16 ENT_HTML5=48
            JSON_HEX_TAG=1 JSON_HEX_AMP=2 JSON_HEX_APOS=4 JSON_HEX_QUOT=8 JSON_FORCE_OBJECT=16 JSON_NUMERIC_CHECK=32
            JSON_UNESCAPED_SLASHES=64 JSON_PRETTY_PRINT=128 JSON_UNESCAPED_UNICODE=256 JSON_PRESERVE_ZERO_FRACTION=1024
            JSON_INVALID_UTF8_SUBSTITUTE=2097152 JSON_THROW_ON_ERROR=4194304 MB_CASE_UPPER=0 MB_CASE_LOWER=1 MB_CASE_TITLE=2
            SORT_REGULAR=0 SORT_NUMERIC=1 SORT_STRING=2 SORT_NATURAL=6 SORT_FLAG_CASE=8 COUNT_NORMAL=0 COUNT_RECURSIVE=1
            ARRAY_FILTER_USE_BOTH=1 ARRAY_FILTER_USE_KEY=2 PREG_PATTERN_ORDER=1 PREG_SET_ORDER=2 PREG_GREP_INVERT=1
            PREG_SPLIT_NO_EMPTY=1 PREG_SPLIT_DELIM_CAPTURE=2
            PATHINFO_DIRNAME=1 PATHINFO_BASENAME=2 PATHINFO_EXTENSION=4 PATHINFO_FILENAME=8
            PHP_URL_SCHEME=0 PHP_URL_HOST=1 PHP_URL_PORT=2 PHP_URL_USER=3 PHP_URL_PASS=4 PHP_URL_PATH=5 PHP_URL_QUERY=6
            PHP_URL_FRAGMENT=7 FILTER_VALIDATE_INT=257 FILTER_VALIDATE_BOOL=258 FILTER_VALIDATE_BOOLEAN=258
            FILTER_VALIDATE_FLOAT=259 FILTER_VALIDATE_URL=273 FILTER_VALIDATE_EMAIL=274
            """;

    private static final Map<String, Object> OTHERS = Map.ofEntries(
            Map.entry("PHP_EOL", "\n"),
            Map.entry("DIRECTORY_SEPARATOR", "/"),
            Map.entry("PHP_INT_MAX", Long.MAX_VALUE),
            Map.entry("PHP_INT_MIN", Long.MIN_VALUE),
            Map.entry("PHP_FLOAT_MAX", Double.MAX_VALUE),
            Map.entry("PHP_FLOAT_EPSILON", Math.ulp(1.0)),
            Map.entry("INF", Double.POSITIVE_INFINITY),
            Map.entry("NAN", Double.NaN),
            Map.entry("M_PI", Math.PI),
            Map.entry("M_E", Math.E),
            Map.entry("DATE_ATOM", "Y-m-d\\TH:i:sP"),
            Map.entry("DATE_RFC3339", "Y-m-d\\TH:i:sP"),
            Map.entry("DATE_W3C", "Y-m-d\\TH:i:sP"),
            Map.entry("DATE_RSS", "D, d M Y H:i:s O"),
            Map.entry("DATE_RFC2822", "D, d M Y H:i:s O"));

    private PhpConstants() {}

    static void install(PhpLibrary library) {
        OTHERS.forEach(library::addConstant);
        for (String pair : StringUtils.tokenizeToStringArray(INTEGERS, " \n")) {
            library.addConstant(Str.before(pair, "="), Long.valueOf(Str.after(pair, "=")));
        }
    }
}
