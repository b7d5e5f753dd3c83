package io.github.laravelspring.foundation.autoconfigure;

import java.util.Arrays;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.type.AnnotatedTypeMetadata;

final class OnComponentCondition extends SpringBootCondition {

    @Override
    public ConditionOutcome getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata metadata) {
        String[] components =
                metadata.getAnnotations().get(ConditionalOnComponent.class).getStringArray("value");
        return Stream.concat(Stream.of("app"), Arrays.stream(components))
                .map(component -> "laravel." + component + ".enabled")
                .filter(property -> !context.getEnvironment().getProperty(property, Boolean.class, true))
                .findFirst()
                .map(property -> ConditionOutcome.noMatch(property + " is false"))
                .orElseGet(ConditionOutcome::match);
    }
}
