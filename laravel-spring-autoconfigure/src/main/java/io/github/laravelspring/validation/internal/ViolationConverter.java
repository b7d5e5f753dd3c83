package io.github.laravelspring.validation.internal;

import io.github.laravelspring.support.MessageBag;
import io.github.laravelspring.support.Str;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.util.ClassUtils;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.validation.method.MethodValidationResult;
import org.springframework.validation.method.ParameterErrors;
import org.springframework.validation.method.ParameterValidationResult;

/** Collects Spring's and Jakarta's failures as Laravel's messages. They come in no order, so they are sorted. */
public final class ViolationConverter {

    private final Wording wording;
    private final Map<String, Set<String>> messages = new TreeMap<>();

    public ViolationConverter(Wording wording) {
        this.wording = wording;
    }

    public MessageBag bag() {
        return new MessageBag(messages);
    }

    public ViolationConverter addAll(Errors errors) {
        addAll("", errors);
        return this;
    }

    public ViolationConverter addAll(MethodValidationResult result) {
        for (ParameterValidationResult parameter : result.getParameterValidationResults()) {
            Object position =
                    parameter.getContainerIndex() == null ? parameter.getContainerKey() : parameter.getContainerIndex();
            if (parameter instanceof ParameterErrors errors) {
                addAll(position == null ? "" : position + ".", errors);
            } else {
                String key =
                        parameter.getMethodParameter().getParameterName() + (position == null ? "" : "." + position);
                parameter
                        .getResolvableErrors()
                        .forEach(error -> add(key, parameter.unwrap(error, ConstraintViolation.class)));
            }
        }
        result.getCrossParameterValidationResults()
                .forEach(error -> addOwnMessage(result.getMethod().getName(), error));
        return this;
    }

    public void add(ConstraintViolation<?> violation) {
        List<String> keys = keysOf(violation);
        add(keys.isEmpty() ? nameOfRoot(violation) : String.join(".", keys), violation);
    }

    void add(String key, ConstraintViolation<?> violation) {
        StandardConstraints.Equivalent rule = StandardConstraints.equivalentOf(violation);
        if (rule == null) {
            put(key, violation.getMessage());
        } else {
            addLine(key, rule);
        }
    }

    static String nameOfRoot(ConstraintViolation<?> violation) {
        return Str.lcfirst(violation.getRootBeanClass().getSimpleName());
    }

    /** The names and indexes down to the value. A parameter's name counts only when no property follows it. */
    static List<String> keysOf(ConstraintViolation<?> violation) {
        List<String> keys = new ArrayList<>();
        boolean startsWithParameter = false;
        for (Path.Node node : violation.getPropertyPath()) {
            Object position = node.getIndex() == null ? node.getKey() : node.getIndex();
            if (position != null) {
                keys.add(position.toString());
            }
            if (node.getKind() == ElementKind.PROPERTY && startsWithParameter) {
                keys.remove(0);
                startsWithParameter = false;
            }
            if (node.getKind() == ElementKind.PROPERTY || node.getKind() == ElementKind.PARAMETER) {
                keys.add(node.getName());
                startsWithParameter = node.getKind() == ElementKind.PARAMETER;
            }
        }
        return keys;
    }

    private void addAll(String prefix, Errors errors) {
        for (ObjectError error : errors.getAllErrors()) {
            String key =
                    prefix + (error instanceof FieldError field ? dotted(field.getField()) : error.getObjectName());
            if (error instanceof FieldError field && field.isBindingFailure()) {
                // Spring's own message would show class names and the text of an exception.
                Class<?> type = Objects.requireNonNullElse(errors.getFieldType(field.getField()), Object.class);
                String rule = new ScalarType(ClassUtils.resolvePrimitiveIfNecessary(type), null).rule();
                addLine(
                        key,
                        new StandardConstraints.Equivalent(
                                field.getRejectedValue() == null ? "required" : rule, null, Map.of()));
            } else if (error.contains(ConstraintViolation.class)) {
                add(key, error.unwrap(ConstraintViolation.class));
            } else {
                addOwnMessage(key, error);
            }
        }
    }

    private void addOwnMessage(String key, MessageSourceResolvable error) {
        if (error.getDefaultMessage() == null) {
            addLine(key, new StandardConstraints.Equivalent("invalid", null, Map.of()));
        } else {
            put(key, error.getDefaultMessage());
        }
    }

    private void addLine(String key, StandardConstraints.Equivalent rule) {
        String template = wording.template(key, rule.name(), rule.sizeType(), null);
        put(key, Placeholders.fill(template, key, wording.attribute(key, false), new HashMap<>(rule.placeholders())));
    }

    private void put(String key, String message) {
        messages.computeIfAbsent(key, absent -> new TreeSet<>()).add(message);
    }

    private static String dotted(String field) {
        return field.replace("[]", "").replace('[', '.').replace("]", "");
    }
}
