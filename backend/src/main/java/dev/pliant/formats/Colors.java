package dev.pliant.formats;

import dev.pliant.math.Vec3;

/** Converts between 0xRRGGBB in sRGB and red, green and blue from 0 to 1, by the curve of IEC 61966-2-1. */
final class Colors {
    private Colors() {}

    static int ofSrgb(Vec3 color) {
        return channel(color.x()) << 16 | channel(color.y()) << 8 | channel(color.z());
    }

    /** From the linear light that glTF stores. */
    static int ofLinear(Vec3 color) {
        return ofSrgb(new Vec3(encoded(color.x()), encoded(color.y()), encoded(color.z())));
    }

    static Vec3 linear(int color) {
        return new Vec3(decoded(color >> 16), decoded(color >> 8), decoded(color));
    }

    private static int channel(double share) {
        return (int) Math.round(255 * Math.max(0, Math.min(1, share)));
    }

    private static double encoded(double light) {
        return light <= 0.0031308 ? 12.92 * light : 1.055 * StrictMath.pow(light, 1 / 2.4) - 0.055;
    }

    private static double decoded(int channel) {
        double share = (channel & 0xFF) / 255.0;
        return share <= 0.04045 ? share / 12.92 : StrictMath.pow((share + 0.055) / 1.055, 2.4);
    }
}
