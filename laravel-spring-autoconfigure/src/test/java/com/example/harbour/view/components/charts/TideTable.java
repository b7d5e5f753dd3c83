package com.example.harbour.view.components.charts;

import io.github.laravelspring.view.Blade;
import io.github.laravelspring.view.View;
import io.github.laravelspring.view.ViewComponent;

public record TideTable(int metres) implements ViewComponent {

    @Override
    public View render() {
        return Blade.inline("{{ $metres }} m");
    }
}
