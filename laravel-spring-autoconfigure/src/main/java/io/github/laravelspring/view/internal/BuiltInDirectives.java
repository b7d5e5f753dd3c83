package io.github.laravelspring.view.internal;

import io.github.laravelspring.expression.internal.PhpToken;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Blade's own directives, as the PHP that each stands for. {@code $__env} is the {@link BladeEnvironment}. */
final class BuiltInDirectives {

    private static final Pattern LITERAL_VIEW = Pattern.compile("(['\"])([\\w./:-]+)\\1\\s*(?:,|$)");
    private static final Pattern IMPORT =
            Pattern.compile("['\"]?([\\w\\\\{}, ]+?)['\"]?(?:\\s*,\\s*['\"](\\w+)['\"])?");

    private final Map<String, Directives.Directive> directives = new HashMap<>();

    Map<String, Directives.Directive> all() {
        conditionals();
        access();
        loops();
        layouts();
        stacks();
        includes();
        components();
        helpers();
        return Map.copyOf(directives);
    }

    private void conditionals() {
        needingArguments("if", "if (%s):");
        needingArguments("elseif", "elseif (%s):");
        needingArguments("unless", "if (!(%s)):");
        needingArguments("isset", "if (isset(%s)):");
        needingArguments("env", "if (\\App::environment(%s)):");
        needingArguments("switch", "switch (%s):");
        needingArguments("case", "case (%s):");
        define("else", "else:");
        define("default", "default:");
        define("endswitch", "endswitch;");
        define("production", "if (\\App::isProduction()):");
        add("once", call -> call.emit("if ($__env->once(" + (call.text().isEmpty() ? identifier(call) : "%s") + ")):"));
        closingIf("endif", "endunless", "endisset", "endempty", "endenv", "endproduction", "endonce");
    }

    /** These call functions and classes that the session and auth components contribute. */
    private void access() {
        for (String keyword : List.of("if", "elseif")) {
            String prefix = keyword.equals("if") ? "" : "else";
            define(prefix + "auth", keyword + " (auth(%s)->check()):");
            define(prefix + "guest", keyword + " (!auth(%s)->check()):");
            needingArguments(prefix + "can", keyword + " (\\Gate::check(%s)):");
            needingArguments(prefix + "cannot", keyword + " (!\\Gate::check(%s)):");
            needingArguments(prefix + "canany", keyword + " (\\Gate::any(%s)):");
        }
        closingIf("endauth", "endguest", "endcan", "endcannot", "endcanany");
        define("csrf", "echo csrf_field();");
        needingArguments("method", "echo method_field(%s);");
        needingArguments("error", "if ($__env->bind('message', $__env->firstError(%s))):");
        needingArguments("session", "if ($__env->bind('value', session(%s))):");
        define("enderror", "endif; $__env->unbind('message');");
        define("endsession", "endif; $__env->unbind('value');");
    }

    private void loops() {
        needingArguments("for", "for (%s):");
        needingArguments("while", "while (%s):");
        define("endfor", "endfor;");
        define("endwhile", "endwhile;");
        embedding("foreach", "(%s)", ForeachNode::parse);
        embedding("forelse", "(%s)", ForeachNode::parseWithFallback);
        define("endforeach", "endforeach;");
        add("endforelse", call -> call.mark(ForeachNode.END_MARKER));
        add("empty", call -> {
            if (call.arguments() == null) {
                call.mark(ForeachNode.EMPTY_MARKER);
            } else {
                call.emit("if (empty(%s)):");
            }
        });
        for (String jump : List.of("break", "continue")) {
            add(jump, call -> call.emit(call.text().matches("\\d*") ? jump + " %s;" : "if (%s) { " + jump + "; }"));
        }
    }

    private void layouts() {
        add("extends", call -> {
            referToView(call.withArguments());
            call.output().atEnd(() -> call.emit("$__env->include(%s);"));
        });
        add("extendsFirst", call -> call.withArguments().output().atEnd(() -> call.emit("$__env->includeFirst(%s);")));
        needingArguments("section", "$__env->startSection(%s);");
        needingArguments("yield", "echo $__env->yieldContent(%s);");
        needingArguments("hasSection", "if (!empty(trim($__env->yieldContent(%s)))):");
        needingArguments("sectionMissing", "if (empty(trim($__env->yieldContent(%s)))):");
        define("parent", "echo $__env->parentPlaceholder();");
        define("endsection", "$__env->stopSection();");
        define("stop", "$__env->stopSection();");
        define("overwrite", "$__env->stopSection(true);");
        define("append", "$__env->appendSection();");
        define("show", "echo $__env->yieldContent($__env->stopSection());");
        needingArguments("fragment", "$__env->startFragment(%s);");
        define("endfragment", "$__env->stopFragment();");
    }

    private void stacks() {
        needingArguments("stack", "echo $__env->yieldPushContent(%s);");
        needingArguments("hasStack", "if ($__env->yieldPushContent(%s) !== ''):");
        for (String verb : List.of("Push", "Prepend")) {
            needingArguments(verb, "$__env->start" + verb + "(%s);");
            define("end" + verb, "$__env->stop" + verb + "();");
            add(
                    verb + "Once",
                    call -> call.withArguments()
                            .emit("if ($__env->start" + verb + "Once(" + identifier(call) + ", %s)):"));
            define("end" + verb + "Once", "$__env->stop" + verb + "(); endif;");
        }
        needingArguments("pushIf", "if ($__env->startPushIf(%s)):");
        needingArguments("elsePushIf", "$__env->stopPush(); elseif ($__env->startPushIf(%s)):");
        needingArguments("elsePush", "$__env->stopPush(); else: $__env->startPush(%s);");
        define("endPushIf", "$__env->stopPush(); endif;");
    }

    private void includes() {
        for (String name : List.of("include", "includeIsolated", "each")) {
            add(name, call -> referToView(call.withArguments()).emit("$__env->" + name + "(%s);"));
        }
        for (String name : List.of("includeIf", "includeWhen", "includeUnless", "includeFirst")) {
            needingArguments(name, "$__env->" + name + "(%s);");
        }
    }

    private void components() {
        add("component", call -> referToView(call.withArguments()).emit("$__env->startComponent(%s);"));
        needingArguments("componentFirst", "$__env->startComponentFirst(%s);");
        define("endcomponent", "$__env->renderComponent();");
        define("endcomponentFirst", "$__env->renderComponent();");
        needingArguments("slot", "$__env->slot(%s);");
        define("endslot", "$__env->endSlot();");
        embedding("props", "%s;", PropsNode::parse);
        needingArguments("aware", "$__env->aware(%s);");
    }

    private void helpers() {
        needingArguments("php", "%s;");
        needingArguments("unset", "unset(%s);");
        needingArguments("inject", "$__env->inject(%s);");
        add("use", BuiltInDirectives::importClass);
        needingArguments("json", "echo $__env->json(%s);");
        needingArguments("js", "echo \\Js::from(%s);");
        needingArguments("bool", "echo (%s) ? 'true' : 'false';");
        needingArguments("dump", "dump(%s);");
        needingArguments("dd", "dd(%s);");
        for (String name : List.of("checked", "selected", "disabled", "readonly", "required")) {
            needingArguments(name, "if (%s) { echo '" + name + "'; }");
        }
        attribute("class", "toCssClasses");
        attribute("style", "toCssStyles");
        add(
                "lang",
                call -> call.emit(
                        call.text().isEmpty() || call.text().startsWith("[")
                                ? "$__env->startTranslation(%s);"
                                : "echo trans(%s);"));
        define("endlang", "echo $__env->renderTranslation();");
        needingArguments("choice", "echo trans_choice(%s);");
        add("vite", call -> call.emit(call.text().isEmpty() ? "echo \\Vite::toHtml();" : "echo \\Vite::tags(%s);"));
        define("viteReactRefresh", "echo \\Vite::reactRefresh();");
    }

    private void attribute(String name, String method) {
        add(name, call -> {
            call.withArguments().output().text(name + "=\"", call.position());
            call.emit("echo $__env->withinQuotes(\\Arr::" + method + "(%s));");
            call.output().text("\"", call.position());
        });
    }

    private static void importClass(Directives.Call call) {
        Matcher match = IMPORT.matcher(call.withArguments().text());
        if (!match.matches()) {
            throw call.position().error("@use takes a class name and perhaps an alias.");
        }
        call.emit("use " + match.group(1).replace("\\\\", "\\")
                + (match.group(2) == null ? "" : " as " + match.group(2)) + ";");
    }

    private static Directives.Call referToView(Directives.Call call) {
        Matcher literal = LITERAL_VIEW.matcher(call.text());
        if (literal.lookingAt()) {
            call.output().reference(BladeTokens.Target.VIEW, literal.group(2), call.position());
        }
        return call;
    }

    /** A string literal that no other use of a directive has. */
    private static String identifier(Directives.Call call) {
        return "'" + UUID.randomUUID() + "-" + call.position().offset() + "'";
    }

    private void closingIf(String... names) {
        for (String name : names) {
            define(name, "endif;");
        }
    }

    private void embedding(String name, String template, PhpToken.Embedded syntax) {
        add(name, call -> {
            call.withArguments().embed(syntax);
            call.emit(template);
        });
    }

    private void needingArguments(String name, String template) {
        add(name, call -> call.withArguments().emit(template));
    }

    private void define(String name, String template) {
        add(name, call -> call.emit(template));
    }

    private void add(String name, Directives.Directive directive) {
        directives.put(name.toLowerCase(Locale.ROOT), directive);
    }
}
