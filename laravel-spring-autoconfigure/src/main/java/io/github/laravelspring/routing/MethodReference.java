package io.github.laravelspring.routing;

import java.io.Serializable;

/** A reference to a controller's method, by its number of parameters. It only names the method, and is never called. */
public interface MethodReference extends Serializable {

    @FunctionalInterface
    interface Of0<C> extends MethodReference {
        void call(C controller) throws Exception;
    }

    @FunctionalInterface
    interface Of1<C, P> extends MethodReference {
        void call(C controller, P first) throws Exception;
    }

    @FunctionalInterface
    interface Of2<C, P, Q> extends MethodReference {
        void call(C controller, P first, Q second) throws Exception;
    }

    @FunctionalInterface
    interface Of3<C, P, Q, R> extends MethodReference {
        void call(C controller, P first, Q second, R third) throws Exception;
    }

    @FunctionalInterface
    interface Of4<C, P, Q, R, S> extends MethodReference {
        void call(C controller, P first, Q second, R third, S fourth) throws Exception;
    }

    @FunctionalInterface
    interface Of5<C, P, Q, R, S, T> extends MethodReference {
        void call(C controller, P first, Q second, R third, S fourth, T fifth) throws Exception;
    }
}
