package dev.pliant.client;

import dev.pliant.math.Vec3;

/**
 * What the scene says of a connector or a clip: the fasteners that close on a piece which is brought to them.
 *
 * @param piece the only plug or cable that it takes; empty if it takes any cable that is thin enough
 * @param way the unit vector along which the piece goes in or runs through, in the fastener's own coordinates
 * @param reach how near the piece must come, in m
 */
record Snap(String id, String piece, Vec3 way, double reach) {}
