package io.github.laravelspring.httpclient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class ClientResponseTest {

    @Test
    void eachStatusHasItsQuestion() {
        Map<Integer, Predicate<ClientResponse>> questions = Map.of(
                204,
                ClientResponse::noContent,
                301,
                ClientResponse::movedPermanently,
                400,
                ClientResponse::badRequest,
                402,
                ClientResponse::paymentRequired,
                408,
                ClientResponse::requestTimeout,
                422,
                ClientResponse::unprocessableEntity,
                429,
                ClientResponse::tooManyRequests,
                503,
                ClientResponse::serverError);

        questions.forEach((status, question) -> assertThat(questions.keySet())
                .filteredOn(other -> question.test(answer(other)))
                .containsExactly(status));
        assertThat(questions.keySet())
                .filteredOn(status -> answer(status).clientError())
                .containsOnly(400, 402, 408, 422, 429);
    }

    @Test
    void itThrowsAndCallsBackOnlyWhenAsked() {
        List<Integer> errors = new ArrayList<>();
        answer(200).onError(response -> errors.add(200)).throwIf(true).throwUnlessStatus(200);
        answer(500)
                .onError(response -> errors.add(500))
                .throwIf(false)
                .throwUnless(true)
                .throwIfStatus(404);

        assertThat(errors).containsExactly(500);
        assertThatThrownBy(() -> answer(500).throwIf(true)).isInstanceOf(RequestException.class);
        assertThatThrownBy(() -> answer(500).throwUnless(false)).isInstanceOf(RequestException.class);
        assertThatThrownBy(() -> answer(404).throwIfStatus(404)).isInstanceOf(RequestException.class);
        assertThatThrownBy(() -> answer(201).throwUnlessStatus(200)).isInstanceOf(RequestException.class);
    }

    @Test
    void aFakeSequenceAnswersEveryAddressInTurn() {
        HttpFakeTest.RUNNER.run(context -> {
            Http.fakeSequence().pushStatus(201).whenEmpty(answer(410));

            assertThat(Http.get("https://a.test").status()).isEqualTo(201);
            assertThat(Http.get("https://b.test").status()).isEqualTo(410);
            Http.assertNotSent(request -> request.url().contains("c.test"));
            assertThatThrownBy(() -> Http.assertNotSent(request -> request.url().contains("b.test")))
                    .isInstanceOf(AssertionError.class);
        });
    }

    private static ClientResponse answer(int status) {
        return Http.response("", status);
    }
}
