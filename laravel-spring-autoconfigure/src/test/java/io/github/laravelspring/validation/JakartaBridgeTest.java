package io.github.laravelspring.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.laravelspring.foundation.App;
import io.github.laravelspring.foundation.ExecutionScope;
import io.github.laravelspring.translation.Translator;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.validation.DataBinder;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;
import org.springframework.validation.beanvalidation.MethodValidationAdapter;

@ExtendWith(ValidationApp.class)
class JakartaBridgeTest {

    record Guest(
            @NotBlank @Size(min = 2) String name,
            @Min(value = 1, message = "At least one bag.") int bags) {}

    record Booking(
            String plan,
            @NotBlank @Rules("required_if:plan,team") String companyName,
            @Rules("min:18") Integer age,
            @Rules("email") String email,
            @Rules("confirmed") String password,
            String passwordConfirmation,
            List<@Valid Guest> guests,
            List<@Rules("alpha") String> tags) {}

    public static class SeatForm {

        @Rules("between:1,9")
        private int seats = 1;

        @Rules("in:a")
        private String row;

        public int getSeats() {
            return seats;
        }

        public void setSeats(int seats) {
            this.seats = seats;
        }

        public String getRow() {
            return row;
        }

        public void setRow(String row) {
            this.row = row;
        }
    }

    static class Desk {
        public void search(@Rules("min:3") String query, @Valid Guest guest) {}

        public void misused(@Rules("required_if:plan,team") String company) {}
    }

    private final LocalValidatorFactoryBean constraints = App.make(LocalValidatorFactoryBean.class);

    @Test
    void rulesSeeTheirNameAndTheOtherProperties() {
        Booking booking = new Booking("team", null, 17, null, "a", "b", List.of(new Guest("", 0)), List.of("x", "1"));

        assertThat(ValidationErrors.of(constraints.validate(booking)).messages())
                .isEqualTo(Map.of(
                        "companyName",
                                List.of(
                                        "Please fill in the company name, since plan is team.",
                                        "Please fill in the company name."),
                        "age", List.of("The age needs to be 18 or more."),
                        "password", List.of("The password and its confirmation differ."),
                        "guests.0.name",
                                List.of(
                                        "Please fill in the guests.0.name.",
                                        "The guests.0.name needs 2 or more characters."),
                        "guests.0.bags", List.of("At least one bag."),
                        "tags.1", List.of("The value can hold letters only.")));
        assertThat(constraints.validate(new Booking("solo", "ACME", 18, null, "a", "a", List.of(), List.of())))
                .isEmpty();
    }

    @Test
    void aBindingResultBecomesABagWithoutExceptionText() {
        DataBinder binder = new DataBinder(new SeatForm(), "form");
        binder.setValidator(constraints);
        binder.bind(new MutablePropertyValues(Map.of("seats", "many", "row", "z")));
        binder.validate();
        binder.getBindingResult().reject("closed", "Sales have closed.");

        assertThat(ValidationErrors.of(binder.getBindingResult()).messages())
                .isEqualTo(Map.of(
                        "seats",
                        List.of("The seats should be a whole number."),
                        "row",
                        List.of("That row is not one of the choices."),
                        "form",
                        List.of("Sales have closed.")));
    }

    @Test
    void inputInAMessageIsNotATemplate() {
        App.make(Translator.class).addLines(Map.of("validation.in", "No :input"), "fr");
        SeatForm form = new SeatForm();
        form.setRow("${1+1} {message} \\");

        try (ExecutionScope scope = App.current().openScope()) {
            App.current().setLocale("fr");
            assertThat(ValidationErrors.of(constraints.validate(form)).first()).isEqualTo("No ${1+1} {message} \\");
        }
    }

    @Test
    void methodParametersAreKeyedByName() throws NoSuchMethodException {
        Method search = Desk.class.getMethod("search", String.class, Guest.class);
        Object[] arguments = {"ab", new Guest("Al", 0)};

        assertThat(ValidationErrors.of(new MethodValidationAdapter((jakarta.validation.Validator) constraints)
                                .validateArguments(new Desk(), search, null, arguments, new Class<?>[0]))
                        .keys())
                .containsExactly("bags", "query");
        assertThat(ValidationErrors.of(constraints.forExecutables().validateParameters(new Desk(), search, arguments))
                        .keys())
                .containsExactly("bags", "query");
    }

    @Test
    void aRuleThatCannotSeeItsOtherFieldRefusesToRun() throws NoSuchMethodException {
        Method misused = Desk.class.getMethod("misused", String.class);

        assertThatThrownBy(
                        () -> constraints.forExecutables().validateParameters(new Desk(), misused, new Object[] {null}))
                .hasRootCauseInstanceOf(InvalidRuleException.class);
    }
}
