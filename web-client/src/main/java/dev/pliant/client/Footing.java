package dev.pliant.client;

import dev.pliant.math.Pose;
import dev.pliant.math.Vec3;

/**
 * Where a clip stands. A scene gives only its centre and axis, so its foot is put on the nearest surface beside it.
 *
 * @param angle the way from the centre to the foot, in radians about the clip's own x, from own y toward own z
 * @param distance to the surface, in m; 0 if none is near, and the foot then points down
 */
record Footing(double angle, double distance) {
    /** Ways to look: enough to meet a bracket as wide as it is far. */
    private static final int LOOKS = 24;

    /** The longest stem, in m and in the clip's radii; the greater counts. */
    private static final double STEM = 0.06;

    private static final double STEM_RADII = 5;

    /** Looks on the part with the id {@code carrier}, or if that is empty on all fixed parts. */
    static Footing of(Bodies bodies, Pose clip, double radius, String carrier) {
        Vec3 down = clip.rotation().inverse().rotate(Vec3.Z.times(-1));
        Footing best = new Footing(Math.atan2(down.z(), down.y()), 0);
        double limit = Math.max(STEM, STEM_RADII * radius);
        for (int look = 0; look <= LOOKS; look++) {
            // The first look is straight down; each hit is followed by one square to the surface that it met.
            double angle = look == 0 ? best.angle : 2 * Math.PI * look / LOOKS;
            for (int tries = 0; tries < 2; tries++) {
                Vec3 way = clip.rotation().rotate(new Vec3(0, Math.cos(angle), Math.sin(angle)));
                Part.Hit hit = bodies.cast(
                        new Ray(clip.position(), way),
                        limit,
                        part -> carrier.isEmpty() ? !part.movable() : part.id().equals(carrier));
                if (hit == null) {
                    break;
                }
                limit = hit.distance();
                best = new Footing(angle, limit);
                Vec3 square = clip.rotation().inverse().rotate(hit.normal().times(-1));
                angle = Math.atan2(square.z(), square.y());
            }
        }
        return best;
    }
}
