package io.staffplan.camunda.internal.rest;

import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.Response.Status;
import java.util.List;

/** Ends a request with an error, of the type that Camunda's own routes give for that status. */
final class Refusal extends RuntimeException {
    private final Status status;

    private Refusal(Status status, String message) {
        super(message);
        this.status = status;
    }

    static Refusal forbidden(String message) {
        return new Refusal(Status.FORBIDDEN, message);
    }

    /** Also for what the caller may not see, so that they do not learn that it exists. */
    static Refusal notFound(String message) {
        return new Refusal(Status.NOT_FOUND, message);
    }

    static Refusal outOfDate(String message) {
        return new Refusal(Status.PRECONDITION_FAILED, message);
    }

    Response answer() {
        String type = status == Status.FORBIDDEN ? "AuthorizationException" : "InvalidRequestException";
        return Answers.error(status, type, this, List.of());
    }
}
