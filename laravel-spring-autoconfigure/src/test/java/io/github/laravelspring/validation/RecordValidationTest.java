package io.github.laravelspring.validation;

import static io.github.laravelspring.validation.ValidationApp.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(ValidationApp.class)
class RecordValidationTest {

    record Line(
            @Rules("required|distinct") String sku,
            @Rules("required|min:1") int quantity,
            @Size(max = 3) String giftNote) {}

    record Address(@Rules("required") String city) {}

    record Order(
            @Rules("required|email") String contactEmail,
            @Rules("date_format:d/m/Y") LocalDate deliverOn,
            boolean gift,
            DayOfWeek weekday,
            Optional<BigDecimal> tip,
            Address address,
            List<@Valid Line> lines,
            Set<@Rules("alpha") String> tags) {}

    record Account(
            @NotBlank @JsonProperty("login") String name,

            @Rules(value = "min:8|confirmed", message = "Try again.")
            String password) {}

    @Test
    void convertsFormInputUnderEitherSpelling() {
        Order order = Validator.validate(json("""
                {'contact_email':'mia@example.com','deliverOn':'02/04/2031','gift':'on','weekday':'friday','tip':'1.50','admin':true,
                 'lines':[{'sku':'TEA','quantity':'12'}],'tags':['a','a']}"""), Order.class);

        assertThat(order)
                .isEqualTo(new Order(
                        "mia@example.com",
                        LocalDate.of(2031, 4, 2),
                        true,
                        DayOfWeek.FRIDAY,
                        Optional.of(new BigDecimal("1.50")),
                        null,
                        List.of(new Line("TEA", 12, null)),
                        Set.of("a")));
    }

    @Test
    void reportsRulesTypesAndJakartaConstraintsInOneBag() {
        Validator validator = Validator.make(json("""
                {'contact_email':'nope','weekday':'someday','tip':[1],'address':{},'tags':['1',null],
                 'lines':[{'sku':'TEA','quantity':'3000000000'},{'sku':'TEA','quantity':0},{'sku':'MUG','quantity':1,'gift_note':'long'}]}"""), Order.class);

        assertThat(validator.errors().keys())
                .containsExactlyInAnyOrder(
                        "contact_email",
                        "weekday",
                        "tip",
                        "address.city",
                        "tags.0",
                        "tags.1",
                        "lines.0.sku",
                        "lines.0.quantity",
                        "lines.1.sku",
                        "lines.1.quantity",
                        "lines.2.gift_note");
        assertThat(validator.errors().get("contact_email"))
                .containsExactly("The contact email should be an email address.");
        assertThat(validator.errors().first("lines.2.gift_note")).endsWith("can be 3 characters long at most.");
    }

    @Test
    void honoursRenamingAndTheAnnotationsMessage() {
        assertThat(Validator.make(json("{'password':'short'}"), Account.class)
                        .errors()
                        .messages())
                .isEqualTo(Map.of("login", List.of("Please fill in the login."), "password", List.of("Try again.")));
        assertThat(Validator.validate(
                        json("{'login':'mia','password':'12345678','passwordConfirmation':'12345678'}"), Account.class))
                .isEqualTo(new Account("mia", "12345678"));
    }

    @Test
    void combinesARuleMapWithARecord() {
        assertThat(Validator.make(Map.of("city", "Oslo"), Map.of("city", "in:Oslo"))
                        .validate(Address.class))
                .isEqualTo(new Address("Oslo"));
        assertThatThrownBy(() -> Validator.make(Map.of("city", "Bodø"), Map.of("city", "in:Oslo"))
                        .validate(Address.class))
                .isInstanceOf(ValidationException.class);
    }
}
