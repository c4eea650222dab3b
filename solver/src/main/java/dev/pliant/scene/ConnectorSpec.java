package dev.pliant.scene;

import dev.pliant.math.Pose;
import dev.pliant.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * A plug and its own socket. It starts plugged in if the plug starts within reach and aligned.
 *
 * @param plug the id of a movable part, which is the plug of no other connector
 * @param seat the pose of that part when it is plugged in, with the socket where it is at the start
 * @param direction the unit vector along which the plug is pushed in, at the start
 * @param part the id of the part that carries the socket, not the plug; null if it is fixed in space
 * @param pullOut the force that draws the plug out, in N
 * @param reach how near its seat a handled plug must come to snap in, in m
 * @param angle how far it may be turned from its seat's orientation then, in radians
 */
public record ConnectorSpec(
        String id,
        String plug,
        Pose seat,
        Vec3 direction,
        @Nullable String part,
        double pullOut,
        double reach,
        double angle,
        Look look) {}
