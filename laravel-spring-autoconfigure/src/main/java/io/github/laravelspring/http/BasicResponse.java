package io.github.laravelspring.http;

import org.jspecify.annotations.Nullable;

final class BasicResponse extends AbstractResponse<Response> {

    BasicResponse(int status, Payload payload, @Nullable Object original) {
        super(status, payload, original);
    }

    @Override
    Response self() {
        return this;
    }
}
