package io.github.laravelspring.cache.internal;

import io.github.laravelspring.cache.CacheRepository;
import io.github.laravelspring.cache.CacheStore;
import io.github.laravelspring.cache.CacheStoreManager;
import io.github.laravelspring.cache.CacheStoreSettings;
import io.github.laravelspring.foundation.Application;
import io.github.laravelspring.foundation.codec.ValueCodec;
import io.github.laravelspring.foundation.internal.DriverRegistry;
import io.github.laravelspring.foundation.internal.NamedInstances;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.util.function.SingletonSupplier;

/** The stores of {@code laravel.cache.stores}. */
public final class DefaultCacheStoreManager implements CacheStoreManager, DisposableBean {

    private final List<CacheStore> opened = new CopyOnWriteArrayList<>();

    private final DriverRegistry<CacheStoreSettings, CacheStore> drivers;
    private final NamedInstances<CacheStoreSettings, CacheRepository> repositories;

    public DefaultCacheStoreManager(
            Map<String, CacheStoreSettings> stores,
            DriverRegistry<CacheStoreSettings, CacheStore> drivers,
            ValueCodec codec,
            Application application) {
        this.drivers = drivers;
        this.repositories = new NamedInstances<>("laravel.cache.stores", stores, (name, settings) -> {
            SingletonSupplier<CacheStore> store = SingletonSupplier.of(() -> open(settings));
            return new StoreRepository(
                    name,
                    store::obtain,
                    codec,
                    application.clock(),
                    settings.events() ? application.context()::publishEvent : event -> {});
        });
    }

    @Override
    public CacheRepository store(String name) {
        return repositories.get(name);
    }

    @Override
    public void extend(String driver, Function<CacheStoreSettings, ? extends CacheStore> factory) {
        drivers.extend(driver, factory);
    }

    public void verify(String name) {
        drivers.verify(repositories.configuration(name).driver());
    }

    @Override
    public void destroy() throws Exception {
        for (CacheStore store : opened) {
            if (store instanceof AutoCloseable resource) {
                resource.close();
            }
        }
    }

    private CacheStore open(CacheStoreSettings settings) {
        CacheStore store = drivers.create(settings.driver(), settings);
        opened.add(store);
        return store;
    }
}
