package dev.pliant.modelling;

/** Colours as 0xRRGGBB in sRGB: cool and quiet, so that an orange cable and a black hose stand out. */
final class Palette {
    static final int BODY = 0x27496b;
    static final int INNER_BODY = 0x4a6683;
    static final int BLACK = 0x212327;
    static final int GRAPHITE = 0x3a3e45;
    static final int GREY = 0x555a62;
    static final int IRON = 0x686d73;
    static final int ALUMINIUM = 0xb2b6bb;
    static final int STEEL = 0xdfe2e6;
    static final int ZINC = 0xd8b765;
    static final int IVORY = 0xe4e1d5;
    static final int YELLOW = 0xf4c20d;
    static final int RED = 0xc62828;
    static final int BLUE = 0x1f6fd0;
    static final int PINK = 0xd98496;
    static final int GREEN = 0x2e9e4f;
    static final int ORANGE = 0xf07818;
    static final int TEAL = 0x14808c;
    static final int MINT = 0xa9dcc0;
    static final int WHITE = 0xf1f2f0;
    static final int CABINET = 0xc5c7c2;
    static final int DUCT = 0x8b939b;
    static final int OAK = 0xb98d58;
    static final int WALNUT = 0x6f4a2d;

    private Palette() {}
}
