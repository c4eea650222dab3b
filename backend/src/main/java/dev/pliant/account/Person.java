package dev.pliant.account;

import io.swagger.v3.oas.annotations.media.Schema;

@Schema(description = "Somebody with an account.")
record Person(
        String id,

        @Schema(description = "What they sign in with, in lower case.")
        String username,

        @Schema(description = "What others see.") String name,
        Role role,

        @Schema(description = "True until they have accepted their invitation.")
        boolean invited) {}
