package io.github.laravelspring.view.internal.thymeleaf;

import io.github.laravelspring.expression.internal.runtime.PhpTypes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.AbstractAttributeTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.expression.ExpressionSequenceUtils;
import org.thymeleaf.templatemode.TemplateMode;

/** One of the dialect's attributes, on an element that is being processed. */
record AttributeUse(ITemplateContext context, String value, IElementTagStructureHandler structure) {

    static final class Processor extends AbstractAttributeTagProcessor {

        private final Consumer<AttributeUse> action;

        Processor(String prefix, String name, int precedence, Consumer<AttributeUse> action) {
            super(TemplateMode.HTML, prefix, null, false, name, true, precedence, true);
            this.action = action;
        }

        @Override
        protected void doProcess(
                ITemplateContext context,
                IProcessableElementTag tag,
                AttributeName name,
                @Nullable String value,
                IElementTagStructureHandler structure) {
            action.accept(new AttributeUse(context, value == null ? "" : value.strip(), structure));
        }
    }

    /** The value as plain text, split at commas. */
    List<String> words() {
        return List.of(StringUtils.tokenizeToStringArray(value, ","));
    }

    /** The value as Thymeleaf's expressions, separated by commas. */
    @Nullable
    Object[] arguments() {
        return ExpressionSequenceUtils.parseExpressionSequence(context, value).getExpressions().stream()
                .map(expression -> expression.execute(context))
                .toArray();
    }

    Map<String, @Nullable Object> variables() {
        Map<String, @Nullable Object> variables = new HashMap<>();
        context.getVariableNames().forEach(name -> variables.put(name, context.getVariable(name)));
        return variables;
    }

    /** Puts HTML at the start of the element's content. It is not read as a template. */
    void prepend(@Nullable Object html) {
        structure.insertImmediatelyAfter(
                context.getModelFactory().createModel(context.getModelFactory().createText(PhpTypes.text(html))),
                false);
    }

    /** Puts HTML in place of the element. It is not read as a template. */
    void replace(@Nullable Object html) {
        structure.replaceWith(PhpTypes.text(html), false);
    }
}
