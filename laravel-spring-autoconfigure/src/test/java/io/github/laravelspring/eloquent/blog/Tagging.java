package io.github.laravelspring.eloquent.blog;

import io.github.laravelspring.eloquent.Pivot;

public class Tagging extends Pivot {

    public Integer weight;
}
