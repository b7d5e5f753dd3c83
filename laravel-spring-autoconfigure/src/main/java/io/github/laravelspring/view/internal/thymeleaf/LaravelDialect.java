package io.github.laravelspring.view.internal.thymeleaf;

import io.github.laravelspring.expression.internal.runtime.PhpArray;
import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import io.github.laravelspring.support.MessageBag;
import io.github.laravelspring.view.ViewErrorBag;
import io.github.laravelspring.view.internal.ErrorBagExtension;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.dialect.AbstractProcessorDialect;
import org.thymeleaf.dialect.IExpressionObjectDialect;
import org.thymeleaf.expression.IExpressionObjectFactory;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.standard.processor.StandardIfTagProcessor;
import org.thymeleaf.standard.processor.StandardUtextTagProcessor;
import org.thymeleaf.standard.processor.StandardXmlNsTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/** The {@code laravel:} attributes, and the {@code #laravel} object of expressions. */
public final class LaravelDialect extends AbstractProcessorDialect implements IExpressionObjectDialect {

    private static final String NAME = "laravel";

    private final ThymeleafHelpers helpers;

    public LaravelDialect(ThymeleafHelpers helpers) {
        super("Laravel", NAME, StandardDialect.PROCESSOR_PRECEDENCE);
        this.helpers = helpers;
    }

    @Override
    public Set<IProcessor> getProcessors(String prefix) {
        return Set.of(
                condition(prefix, "auth", this::isAuthenticated),
                condition(prefix, "guest", use -> !isAuthenticated(use)),
                condition(prefix, "can", use -> helpers.can(use.arguments())),
                condition(prefix, "cannot", use -> !helpers.can(use.arguments())),
                condition(prefix, "error", this::bindError),
                content(prefix, "csrf", use -> use.prepend(helpers.call("csrf_field"))),
                content(prefix, "method", use -> use.prepend(helpers.call("method_field", use.value()))),
                content(prefix, "vite", use -> use.replace(helpers.call("Vite::tags", use.words()))),
                content(prefix, "include", use -> use.replace(helpers.view(use.value(), use.variables()))),
                new StandardXmlNsTagProcessor(TemplateMode.HTML, prefix));
    }

    @Override
    public IExpressionObjectFactory getExpressionObjectFactory() {
        return new IExpressionObjectFactory() {
            @Override
            public Set<String> getAllExpressionObjectNames() {
                return Set.of(NAME);
            }

            @Override
            public Object buildObject(IExpressionContext context, String name) {
                return helpers;
            }

            @Override
            public boolean isCacheable(String name) {
                return true;
            }
        };
    }

    private boolean isAuthenticated(AttributeUse use) {
        Object guard = helpers.call("auth", use.words().toArray());
        return PhpTypes.truthy(helpers.call("call_user_func", PhpArray.of(guard, "check")));
    }

    private boolean bindError(AttributeUse use) {
        Object errors = Objects.requireNonNullElseGet(use.context().getVariable("errors"), helpers::errors);
        List<String> words = use.words();
        MessageBag bag = ErrorBagExtension.bagOf(errors, words.size() > 1 ? words.get(1) : ViewErrorBag.DEFAULT);
        String field = words.isEmpty() ? "*" : words.get(0);
        use.structure().setLocalVariable("message", bag.first(field));
        return bag.has(field);
    }

    private static IProcessor condition(String prefix, String name, Predicate<AttributeUse> test) {
        return new AttributeUse.Processor(prefix, name, StandardIfTagProcessor.PRECEDENCE, use -> {
            if (!test.test(use)) {
                use.structure().removeElement();
            }
        });
    }

    private static IProcessor content(String prefix, String name, Consumer<AttributeUse> action) {
        return new AttributeUse.Processor(prefix, name, StandardUtextTagProcessor.PRECEDENCE, action);
    }
}
