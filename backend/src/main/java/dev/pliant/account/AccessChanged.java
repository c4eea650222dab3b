package dev.pliant.account;

/**
 * An application event: somebody may have lost or gained a right, as when a link is revoked, a person signs out, is
 * removed or changes role, or a scene stops being shared. It is published once the change is stored. Whoever holds
 * {@link Visitor}s should {@linkplain Visitors#refresh refresh} them. A link's expiry raises no event.
 */
public record AccessChanged() {}
