package dev.pliant.server;

import dev.pliant.formats.BadInputException;
import dev.pliant.library.Upload;
import java.util.stream.Collectors;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.HttpStatusCode;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.servlet.mvc.method.annotation.ResponseEntityExceptionHandler;
import org.springframework.web.servlet.resource.NoResourceFoundException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.databind.DatabindException;

/** Turns what routes throw into RFC 9457 problems whose {@code detail} is fit to show to people. */
@RestControllerAdvice
class Problems extends ResponseEntityExceptionHandler {
    private final Shell shell;

    Problems(Shell shell) {
        this.shell = shell;
    }

    @ExceptionHandler
    ProblemDetail badInput(BadInputException bad) {
        ProblemDetail problem = ProblemDetail.forStatusAndDetail(HttpStatus.UNPROCESSABLE_CONTENT, bad.getMessage());
        problem.setProperty("file", bad.file());
        if (bad.line() > 0) {
            problem.setProperty("line", bad.line());
        }
        if (!bad.key().isEmpty()) {
            problem.setProperty("key", bad.key());
        }
        return problem;
    }

    /** A mesh within the limits can still outgrow a small heap. What it took is free again by now. */
    @ExceptionHandler(OutOfMemoryError.class)
    ProblemDetail outOfMemory() {
        return ProblemDetail.forStatusAndDetail(
                HttpStatus.SERVICE_UNAVAILABLE,
                "The server ran out of memory. Use a smaller mesh, or start Pliant with more, as with"
                        + " JDK_JAVA_OPTIONS=-Xmx4g.");
    }

    @ExceptionHandler(MultipartException.class)
    ProblemDetail brokenUpload() {
        return ProblemDetail.forStatusAndDetail(
                HttpStatus.BAD_REQUEST, "The upload was cut short, or is not multipart/form-data.");
    }

    @Override
    protected ResponseEntity<Object> handleMaxUploadSizeExceededException(
            MaxUploadSizeExceededException failure, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
        return problem(
                status,
                "An upload can have at most " + (Upload.MOST_BYTES >> 20) + " MB and " + Upload.MOST_FILES + " files.");
    }

    @Override
    protected ResponseEntity<Object> handleHttpMessageNotReadable(
            HttpMessageNotReadableException failure, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
        if (failure.contains(StreamConstraintsException.class)) {
            return problem(HttpStatus.CONTENT_TOO_LARGE, "The request's JSON is too large.");
        }
        if (failure.getCause() instanceof DatabindException wrong
                && !wrong.getPath().isEmpty()) {
            String key = wrong.getPath().stream()
                    .map(JacksonException.Reference::getPropertyName)
                    .collect(Collectors.joining("."));
            return problem(status, "\"" + key + "\" is unknown, or cannot have that value. See /v3/api-docs.");
        }
        return problem(status, "The request's body must be a JSON object.");
    }

    @Override
    protected ResponseEntity<Object> handleNoResourceFoundException(
            NoResourceFoundException failure, HttpHeaders headers, HttpStatusCode status, WebRequest request) {
        String accepted = request.getHeader(HttpHeaders.ACCEPT);
        return accepted != null && accepted.contains(MediaType.TEXT_HTML_VALUE)
                ? shell.page("pages", HttpStatus.NOT_FOUND)
                : problem(status, "There is nothing at this address.");
    }

    static ResponseEntity<Object> problem(HttpStatusCode status, String detail) {
        return ResponseEntity.status(status)
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(ProblemDetail.forStatusAndDetail(status, detail));
    }
}
