package io.github.laravelspring.view;

/** A bean that gives templates of both engines functions, classes and data. It is called once, before the first render. */
@FunctionalInterface
public interface ViewContributor {

    void contribute(TemplateRegistry templates);
}
