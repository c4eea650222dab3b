package dev.pliant.server;

import io.swagger.v3.oas.annotations.Hidden;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The addresses of pages. */
@Hidden
@RestController
class PageController {
    private final Shell shell;

    PageController(Shell shell) {
        this.shell = shell;
    }

    @GetMapping({"/", "/sign-in", "/setup/{token}", "/invitation/{token}", "/join", "/join/", "/join/{token}", "/people"
    })
    ResponseEntity<Object> page() {
        return shell.page("pages", HttpStatus.OK);
    }

    @GetMapping("/rooms/{id}")
    ResponseEntity<Object> room() {
        return shell.page("room", HttpStatus.OK);
    }
}
