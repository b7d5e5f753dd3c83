package io.github.laravelspring.foundation;

import java.util.List;

/** A {@link ServiceProvider} that registers and boots only when one of its types is first asked for. */
public interface DeferrableProvider {

    List<Class<?>> provides();
}
