package io.github.laravelspring.foundation.internal;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.function.Supplier;
import org.springframework.aop.TargetSource;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.util.ReflectionUtils;

/** Proxies that look their target up anew for each call. */
public final class Forwarding {

    private Forwarding() {}

    public static <T> T proxy(Class<T> type, Supplier<?> target) {
        return type.cast(type.isInterface() ? interfaceProxy(type, target) : classProxy(type, target));
    }

    private static Object interfaceProxy(Class<?> type, Supplier<?> target) {
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
            Object receiver = target.get();
            if (ReflectionUtils.isEqualsMethod(method) && arguments[0] == proxy) {
                return true;
            }
            try {
                ReflectionUtils.makeAccessible(method);
                return method.invoke(receiver, arguments);
            } catch (InvocationTargetException failure) {
                throw failure.getTargetException();
            }
        });
    }

    private static Object classProxy(Class<?> type, Supplier<?> target) {
        ProxyFactory factory = new ProxyFactory();
        factory.setProxyTargetClass(true);
        factory.setTargetSource(new TargetSource() {
            @Override
            public Class<?> getTargetClass() {
                return type;
            }

            @Override
            public Object getTarget() {
                return target.get();
            }
        });
        return factory.getProxy(type.getClassLoader());
    }
}
