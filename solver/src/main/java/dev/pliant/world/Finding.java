package dev.pliant.world;

import dev.pliant.math.Vec3;

/**
 * A broken rule.
 *
 * @param rule which one: {@code bendRadius}, {@code overlap} or {@code fallen}
 * @param body the id of the body that breaks it
 * @param value what was found, in SI units
 * @param limit what the rule allows, in the same unit
 * @param message one sentence for people
 */
public record Finding(String rule, String body, Vec3 position, double value, double limit, String message) {}
