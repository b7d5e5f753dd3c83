package io.github.laravelspring.expression.internal.library;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpClass;
import io.github.laravelspring.expression.internal.runtime.PhpLibrary;
import io.github.laravelspring.expression.internal.runtime.PhpObject;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.support.FluentString;
import io.github.laravelspring.support.HtmlString;
import io.github.laravelspring.support.Str;
import io.github.laravelspring.support.internal.PhpArrays;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;

/** What every template can call. Nothing here reaches files, processes or the runtime. */
public final class PhpStandardLibrary {

    private static final List<Class<?>> FUNCTIONS = List.of(
            TypeFunctions.class,
            StringFunctions.class,
            TextFunctions.class,
            MultibyteFunctions.class,
            EncodingFunctions.class,
            UrlFunctions.class,
            PatternFunctions.class,
            FormatFunctions.class,
            DebugFunctions.class,
            MathFunctions.class,
            ArrayFunctions.class,
            SetFunctions.class,
            SortFunctions.class,
            StackFunctions.class,
            DateFunctions.class,
            FilterFunctions.class,
            HelperFunctions.class);

    private static final Map<String, String> ALIASES = NameTables.pairs(
            "join=implode|sizeof=count|key_exists=array_key_exists"
                    + "|is_integer=is_int|is_double=is_float|doubleval=floatval|chop=rtrim|mt_rand=rand|random_int=rand|var_dump=dump");

    private PhpStandardLibrary() {}

    public static void install(PhpLibrary library) {
        FUNCTIONS.forEach(library::addFunctions);
        ALIASES.forEach((alias, name) -> library.addFunction(alias, library.function(name)));
        PhpConstants.install(library);
        library.addExtension(new CollectionExtension());
        library.addExtension(new DateExtension());
        installSupportClasses(library);
        installDateClasses(library);
    }

    private static void installSupportClasses(PhpLibrary library) {
        library.addClass("Str").addStatics(Str.class).addStatics(StrMethods.class);
        library.addClass("Arr").addStatics(ArrMethods.class);
        library.addClass("Number").addStatics(NumberMethods.class);
        library.addClass("Collection")
                .setInstances(PhpTypes::isCollection)
                .setConstructor(library.function("collect"))
                .addMethod("make", library.function("collect"))
                .addStatics(CollectionStatics.class);
        library.addClass("HtmlString")
                .setJavaType(HtmlString.class)
                .setConstructor((frame, receiver, arguments) ->
                        new HtmlString(PhpTypes.text(PhpArray.of(arguments).get(0))));
        library.addClass("Stringable").setJavaType(FluentString.class).setConstructor(library.function("str"));
        library.addClass("stdClass").setConstructor((frame, receiver, arguments) -> new PhpObject(Map.of()));
        library.addClass("Countable").setInstances(PhpArrays::isIterable);
        library.addClass("Traversable").setInstances(PhpTypes::isIterable);
        library.addClass("UnitEnum").setJavaType(Enum.class);
        library.addClass("BackedEnum").setJavaType(Enum.class);
    }

    private static void installDateClasses(PhpLibrary library) {
        for (String name : List.of(
                "Carbon",
                "CarbonImmutable",
                "CarbonInterface",
                "Date",
                "DateTime",
                "DateTimeImmutable",
                "DateTimeInterface")) {
            PhpClass type = library.addClass(name)
                    .addStatics(CarbonStatics.class)
                    .setInstances(value -> PhpTypes.isDate(value.getClass()))
                    .setConstructor(library.function("date_create"))
                    .addConstant("DIFF_ABSOLUTE", DateInterval.ABSOLUTE)
                    .addConstant("DIFF_RELATIVE_TO_NOW", DateInterval.RELATIVE_TO_NOW)
                    .addConstant("DIFF_RELATIVE_TO_OTHER", DateInterval.RELATIVE_TO_OTHER);
            List.of("ATOM", "RFC3339", "W3C", "RSS", "RFC2822")
                    .forEach(format -> type.addConstant(format, library.constant("DATE_" + format)));
        }
        library.addClass("DateTimeZone")
                .setConstructor((frame, receiver, arguments) ->
                        ZoneId.of(PhpTypes.text(PhpArray.of(arguments).get(0))));
    }
}
