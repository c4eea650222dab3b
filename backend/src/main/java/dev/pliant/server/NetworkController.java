package dev.pliant.server;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pliant.account.Role;
import dev.pliant.account.Visitor;
import dev.pliant.lan.Lan;
import dev.pliant.lan.QrCode;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletRequest;
import java.net.URI;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.security.core.annotation.AuthenticationPrincipal;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@Tag(name = "Network", description = "How other machines reach the server. For instructors and above.")
@RestController
@RequestMapping("/api/v1/network")
class NetworkController {
    private final @Nullable Lan lan;

    @Schema(description = "How other machines reach the server.")
    record Network(
            @Schema(description = "Whether it was started with `--lan`.")
            boolean lan,

            @Schema(description = "Such as `https://192.168.1.20:8080`, the likeliest first. Empty without `--lan`.")
            List<String> addresses,

            @Schema(description = "Whether browsers will warn that nobody vouches for the certificate.")
            boolean selfSigned) {}

    @Schema(description = "What to put in a QR code.")
    record NewQrCode(
            @Schema(description = "An HTTP or HTTPS address of up to 500 characters.", requiredMode = REQUIRED)
            @Nullable
            URI address) {}

    @Schema(description = "A QR code.")
    record QrImage(
            @Schema(description = "A `data:` address of an SVG picture.")
            String image) {}

    NetworkController(Optional<Lan> lan) {
        this.lan = lan.orElse(null);
    }

    /** Spring runs this before every route of the class. */
    @ModelAttribute
    void requireInstructor(@AuthenticationPrincipal Visitor visitor) {
        visitor.require(Role.INSTRUCTOR, "invite people");
    }

    @Operation(summary = "List the addresses at which other machines reach the server")
    @GetMapping
    Network network(HttpServletRequest request) {
        if (lan == null) {
            return new Network(false, List.of(), false);
        }
        List<String> addresses = lan.addresses(request.getLocalPort()).stream()
                .map(URI::toString)
                .toList();
        return new Network(true, addresses, lan.identity().isSelfSigned());
    }

    @Operation(summary = "Draw an address as a QR code", description = "Nothing is stored, and nothing is fetched.")
    @PostMapping("/qr-code")
    QrImage drawQrCode(@RequestBody NewQrCode wanted) {
        URI address = wanted.address();
        if (address == null
                || !address.toString().matches("https?://.+")
                || address.toASCIIString().length() > QrCode.LONGEST) {
            throw new ResponseStatusException(
                    HttpStatus.BAD_REQUEST,
                    "\"address\" must start with https:// or http://, and have at most " + QrCode.LONGEST
                            + " characters.");
        }
        byte[] svg = new QrCode(address).svg().getBytes(UTF_8);
        return new QrImage("data:image/svg+xml;base64," + Base64.getEncoder().encodeToString(svg));
    }
}
