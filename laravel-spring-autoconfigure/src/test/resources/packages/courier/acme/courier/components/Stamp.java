package acme.courier.components;

import io.github.laravelspring.view.Blade;
import io.github.laravelspring.view.View;
import io.github.laravelspring.view.ViewComponent;

public record Stamp() implements ViewComponent {

    @Override
    public View render() {
        return Blade.inline("[stamp]");
    }
}
