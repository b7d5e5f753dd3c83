package io.github.laravelspring.benchmarks.validation;

import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.util.Map;
import org.hibernate.validator.constraints.URL;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.json.JsonMapper;

/** A sign-up form, once as rule strings and once as the Jakarta constraints that say the same. */
record SignUp(
        @NotBlank @Size(max = 100) String name,

        @NotBlank @Size(min = 3, max = 30) @Pattern(regexp = "[\\p{L}\\p{M}\\p{N}_-]+")
        String username,

        @NotBlank @Email @Size(max = 255) String email,
        @NotBlank @Size(min = 8, max = 72) String password,
        @NotNull @Min(18) @Max(120) Integer age,
        @NotBlank @Pattern(regexp = "TW|JP|US|DE") String country,
        @Pattern(regexp = "^\\+?[0-9]{8,15}$") String phone,
        @URL String website,
        @Size(max = 500) String bio,
        @NotNull @AssertTrue Boolean terms) {

    static final Map<String, String> RULES = Map.of(
            "name", "required|string|max:100",
            "username", "required|alpha_dash|between:3,30",
            "email", "required|email|max:255",
            "password", "required|string|between:8,72",
            "age", "required|integer|min:18|max:120",
            "country", "required|in:TW,JP,US,DE",
            "phone", "nullable|regex:/^\\+?[0-9]{8,15}$/",
            "website", "nullable|url",
            "bio", "nullable|string|max:500",
            "terms", "accepted");

    static SignUp valid() {
        return of("mei.lin@example.com", "a long pass phrase", 34);
    }

    static SignUp withThreeErrors() {
        return of("mei.lin.example.com", "short", 12);
    }

    Map<String, Object> asInput() {
        return JsonMapper.shared().convertValue(this, new TypeReference<>() {});
    }

    private static SignUp of(String email, String password, int age) {
        return new SignUp(
                "Mei Lin",
                "mei_lin",
                email,
                password,
                age,
                "TW",
                "+886912345678",
                "https://example.com/mei",
                "Grows tea in the hills above Pinglin.",
                true);
    }
}
