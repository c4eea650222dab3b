package dev.pliant.protocol;

/** A message of a type that a later release added. A client skips it; the server answers it with a refusal. */
public record UnknownMessage(int type) implements ClientMessage, ServerMessage {}
