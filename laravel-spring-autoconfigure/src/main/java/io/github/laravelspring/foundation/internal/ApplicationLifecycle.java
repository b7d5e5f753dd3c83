package io.github.laravelspring.foundation.internal;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.event.ContextClosedEvent;
import org.springframework.context.event.ContextRefreshedEvent;

/** Follows a Spring context from before its first bean until after its last, so that facades work throughout. */
public final class ApplicationLifecycle
        implements BeanFactoryPostProcessor, SmartInitializingSingleton, DisposableBean {

    private final SpringBackedApplication application;
    private @Nullable ThreadScope displaced;

    public ApplicationLifecycle(SpringBackedApplication application) {
        this.application = application;
    }

    @Override
    public void postProcessBeanFactory(ConfigurableListableBeanFactory beanFactory) {
        DefaultListableBeanFactory factory = (DefaultListableBeanFactory) beanFactory;
        factory.setAutowireCandidateResolver(new BindingAwareCandidateResolver(factory, application));
        application.context().addApplicationListener((ApplicationListener<ApplicationEvent>) this::onEvent);
        Applications.starting(application);
        claimThread();
        application.providers().registerAll();
    }

    @Override
    public void afterSingletonsInstantiated() {
        application.providers().bootAll();
    }

    @Override
    public void destroy() {
        releaseThread();
        application.markClosed();
        Applications.closed(application);
    }

    private void onEvent(ApplicationEvent event) {
        if (event.getSource() != application.context()) {
            return;
        }
        if (event instanceof ContextRefreshedEvent) {
            Applications.prefer(application);
            releaseThread();
        } else if (event instanceof ContextClosedEvent) {
            Applications.closing(application);
            claimThread();
        }
    }

    private void claimThread() {
        displaced = Applications.boundScope();
        Applications.bind(application.rootScope());
    }

    private void releaseThread() {
        if (Applications.boundScope() == application.rootScope()) {
            Applications.bind(displaced);
        }
        displaced = null;
    }
}
