package dev.pliant.account;

import java.time.Instant;

/**
 * Leave to enter one room without an account.
 *
 * @param id names the link in lists; it is not the secret in its address
 * @param sceneId the room's scene, whose meshes the guest may fetch
 * @param takesPart false if the guest may only watch
 */
public record GuestLink(
        String id,
        String roomId,
        String sceneId,
        boolean takesPart,
        String creatorId,
        Instant createdAt,
        Instant expiresAt) {}
