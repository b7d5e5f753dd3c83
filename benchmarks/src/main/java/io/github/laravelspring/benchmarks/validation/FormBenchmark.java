package io.github.laravelspring.benchmarks.validation;

import io.github.laravelspring.support.MessageBag;
import io.github.laravelspring.validation.Validator;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Path;
import jakarta.validation.TraversableResolver;
import jakarta.validation.Validation;
import java.lang.annotation.ElementType;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.hibernate.validator.HibernateValidator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One form a call. Hibernate Validator gets a record that is already bound; both sides render their messages. */
@State(Scope.Benchmark)
public class FormBenchmark {

    private static final Function<SignUp, Set<ConstraintViolation<SignUp>>> HIBERNATE =
            Validation.byProvider(HibernateValidator.class)
                    .configure()
                    .enableTraversableResolverResultCache(false)
                    .traversableResolver(new EverythingReachable())
                    .buildValidatorFactory()
                    .getValidator()::validate;

    private final SignUp valid = SignUp.valid();
    private final SignUp invalid = SignUp.withThreeErrors();
    private final Map<String, Object> validInput = valid.asInput();
    private final Map<String, Object> invalidInput = invalid.asInput();

    @Benchmark
    public Map<String, Object> oursValid() {
        return Validator.validate(validInput, SignUp.RULES);
    }

    @Benchmark
    public Set<ConstraintViolation<SignUp>> hibernateValid() {
        return HIBERNATE.apply(valid);
    }

    @Benchmark
    public MessageBag oursErrors() {
        return Validator.make(invalidInput, SignUp.RULES).errors();
    }

    @Benchmark
    public Set<ConstraintViolation<SignUp>> hibernateErrors() {
        return HIBERNATE.apply(invalid);
    }

    /** Spares Hibernate Validator its questions to JPA. */
    private static final class EverythingReachable implements TraversableResolver {

        @Override
        public boolean isReachable(Object bean, Path.Node property, Class<?> root, Path path, ElementType type) {
            return true;
        }

        @Override
        public boolean isCascadable(Object bean, Path.Node property, Class<?> root, Path path, ElementType type) {
            return true;
        }
    }
}
