package io.github.laravelspring.notifications.internal;

import io.github.laravelspring.notifications.Notifiable;
import java.lang.reflect.Method;
import java.util.Objects;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Looks through the proxies that Hibernate gives for lazily loaded entities, without needing Hibernate. */
public final class EntityProxies {

    private static final String MARK = "$HibernateProxy";

    private EntityProxies() {}

    /** The entity that a proxy stands for, loaded if need be; any other recipient as it is. */
    public static Notifiable unwrap(Notifiable notifiable) {
        if (!notifiable.getClass().getName().contains(MARK)) {
            return notifiable;
        }
        Class<?> hibernate = ClassUtils.resolveClassName(
                "org.hibernate.Hibernate", notifiable.getClass().getClassLoader());
        Method unproxy = ClassUtils.getMethod(hibernate, "unproxy", Object.class);
        return (Notifiable) Objects.requireNonNull(ReflectionUtils.invokeMethod(unproxy, null, notifiable));
    }
}
