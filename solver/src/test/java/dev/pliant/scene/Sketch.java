package dev.pliant.scene;

import dev.pliant.geometry.TriangleMesh;
import dev.pliant.material.CableMaterial;
import dev.pliant.material.Section;
import dev.pliant.material.TubeLimits;
import dev.pliant.material.Yielding;
import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Builds small scenes for tests. Calls about a cable or a part apply to the one added last. */
public final class Sketch {
    public static final double G = 9.81;
    public static final CableMaterial LEAD = material(0.008, 0.1, 0.02, 0.015, 1e5, 0.5);
    public static final CableMaterial CORD = material(0.004, 0.01, 1e-5, 1e-5, 1e5, 0.5);
    public static final CableMaterial THREAD = material(0.0004, 1e-4, 2e-9, 2e-9, 200, 0.5);
    public static final CableMaterial STEEL = material(0.01, 0.617, 103, 79, 1.65e7, 0.3);
    public static final CableMaterial HOSE =
            new CableMaterial("hose", 0.035, 0.5, 0.3, 0.25, 4000, 0.01, 0.8, 0, Yielding.NEVER);

    private final List<PartSpec> parts = new ArrayList<>();
    private final List<Draft> cables = new ArrayList<>();
    private final List<Move> moves = new ArrayList<>();
    private final List<JointSpec> joints = new ArrayList<>();
    private final List<ClipSpec> clips = new ArrayList<>();
    private final List<ConnectorSpec> connectors = new ArrayList<>();
    private final List<TieSpec> ties = new ArrayList<>();
    private Vec3 gravity = Settings.DEFAULT.gravity();
    private double timeStep = Settings.DEFAULT.timeStep();
    private double airDamping = Settings.DEFAULT.airDamping();
    private boolean sleep = true;

    private static final class Draft {
        final List<HoldSpec> holds = new ArrayList<>();
        final List<Load> loads = new ArrayList<>();
        String id;
        CableMaterial material;
        List<Vec3> path;
        double length;
        int segments;
        double twist;
        CableSpec.RestShape restShape = CableSpec.RestShape.STRAIGHT;
        boolean selfContact = true;
        CableModel model = CableModel.ROD;

        CableSpec spec() {
            return new CableSpec(
                    id,
                    material,
                    path,
                    length,
                    segments,
                    restShape,
                    twist,
                    selfContact,
                    holds,
                    loads,
                    Look.plain(id),
                    model);
        }
    }

    public static Vec3 at(double x, double y, double z) {
        return new Vec3(x, y, z);
    }

    public static CableMaterial material(
            double diameter, double mass, double ei, double gj, double ea, double friction) {
        return new CableMaterial("test", diameter, mass, ei, gj, ea, 0, friction, 0, Yielding.NEVER);
    }

    /** A 20 mm hose with these limits, the angle in degrees. */
    public static CableMaterial tube(double stretch, double degrees, Section section) {
        TubeLimits limits = new TubeLimits(stretch, Math.toRadians(degrees), Math.toRadians(10));
        return new CableMaterial("tube", 0.02, 0.3, 0.1, 0.1, 1e4, 0, 0.5, 0, Yielding.NEVER, limits, section);
    }

    public static CableMaterial named(String name) {
        return Map.of("lead", LEAD, "cord", CORD, "thread", THREAD, "steel", STEEL, "hose", HOSE)
                .get(name);
    }

    /** A mesh of quadrilaterals, four corners each. */
    public static TriangleMesh quads(List<Vec3> corners) {
        float[] vertices = new float[3 * corners.size()];
        for (int i = 0; i < corners.size(); i++) {
            vertices[3 * i] = (float) corners.get(i).x();
            vertices[3 * i + 1] = (float) corners.get(i).y();
            vertices[3 * i + 2] = (float) corners.get(i).z();
        }
        int[] pattern = {0, 1, 2, 0, 2, 3};
        int[] indices = IntStream.range(0, corners.size() / 4 * 6)
                .map(i -> i / 6 * 4 + pattern[i % 6])
                .toArray();
        return new TriangleMesh(vertices, indices, new int[0]);
    }

    /** A surface over the unit square, cut into so many quadrilaterals each way. */
    public static TriangleMesh surface(int across, int along, BiFunction<Double, Double, Vec3> point) {
        List<Vec3> corners = new ArrayList<>();
        for (int cell = 0; cell < across * along; cell++) {
            for (int corner = 0; corner < 4; corner++) {
                int u = cell % across + (corner == 1 || corner == 2 ? 1 : 0);
                int v = cell / across + corner / 2;
                corners.add(point.apply((double) u / across, (double) v / along));
            }
        }
        return quads(corners);
    }

    public static List<Vec3> curve(int pieces, DoubleFunction<Vec3> point) {
        return IntStream.rangeClosed(0, pieces)
                .mapToObj(i -> point.apply((double) i / pieces))
                .toList();
    }

    public Sketch gravity(Vec3 value) {
        gravity = value;
        return this;
    }

    public Sketch timeStep(double value) {
        timeStep = value;
        return this;
    }

    public Sketch airDamping(double value) {
        airDamping = value;
        return this;
    }

    public Sketch sleepless() {
        sleep = false;
        return this;
    }

    public Sketch part(String id, Shape shape, Vec3 position) {
        parts.add(new PartSpec(id, shape, new Pose(position, Quat.IDENTITY), 0.5, 0, Look.plain(id)));
        return this;
    }

    public Sketch box(String id, Vec3 size, Vec3 position) {
        return part(id, new Shape.Box(size), position);
    }

    public Sketch mesh(String id, TriangleMesh mesh) {
        return part(id, new Shape.Mesh(id + ".stl", mesh), Vec3.ZERO);
    }

    /** A wide slab whose top is at z = 0. */
    public Sketch floor() {
        return box("floor", at(20, 20, 0.1), at(0, 0, -0.05));
    }

    private Sketch changePart(Function<PartSpec, PartSpec> change) {
        parts.add(change.apply(parts.remove(parts.size() - 1)));
        return this;
    }

    public Sketch turned(Vec3 degrees) {
        return changePart(p -> new PartSpec(
                p.id(),
                p.shape(),
                new Pose(p.pose().position(), Quat.ofDegrees(degrees)),
                p.friction(),
                p.mass(),
                p.look()));
    }

    public Sketch friction(double friction) {
        return changePart(p -> new PartSpec(p.id(), p.shape(), p.pose(), friction, p.mass(), p.look()));
    }

    public Sketch mass(double mass) {
        return changePart(p -> new PartSpec(p.id(), p.shape(), p.pose(), p.friction(), mass, p.look()));
    }

    public Sketch cable(String id, CableMaterial material, int segments, Vec3... path) {
        return cable(id, material, segments, List.of(path));
    }

    public Sketch cable(String id, CableMaterial material, int segments, List<Vec3> path) {
        Draft draft = new Draft();
        draft.id = id;
        draft.material = material;
        draft.segments = segments;
        draft.path = path;
        draft.length = CableSpec.lengthOf(path);
        cables.add(draft);
        return this;
    }

    private Draft last() {
        return cables.get(cables.size() - 1);
    }

    public Sketch length(double length) {
        last().length = length;
        return this;
    }

    public Sketch kinematic() {
        last().model = new CableModel(CableModel.Kind.KINEMATIC, true, false);
        return this;
    }

    public Sketch chainTube() {
        last().model = new CableModel(CableModel.Kind.CHAINTUBE, true, true);
        return this;
    }

    public Sketch preformed() {
        last().restShape = CableSpec.RestShape.PATH;
        return this;
    }

    public Sketch withoutSelfContact() {
        last().selfContact = false;
        return this;
    }

    /** Holds the cable at a share of its length. */
    public Sketch hold(String id, double share, HoldSpec.Kind kind, Vec3 position, Vec3 direction, String part) {
        last().holds.add(new HoldSpec(id, share * last().length, kind, position, direction, part));
        return this;
    }

    public Sketch pin(String id, double share) {
        return hold(id, share, HoldSpec.Kind.PIN, null, null, null);
    }

    public Sketch clamp(String id, double share) {
        return hold(id, share, HoldSpec.Kind.CLAMP, null, null, null);
    }

    public Sketch clampTo(String id, double share, String part) {
        return hold(id, share, HoldSpec.Kind.CLAMP, null, null, part);
    }

    public Sketch load(double share, double mass, Vec3 force) {
        last().loads.add(new Load(share * last().length, mass, force));
        return this;
    }

    public Sketch move(String target, double from, double to, Vec3 translate, Vec3 turn) {
        moves.add(new Move(target, from, to, translate, turn));
        return this;
    }

    public Sketch twisted(double radians) {
        last().twist = radians;
        return this;
    }

    /** Joins ends, each named as a cable's id with ":start" or ":end". */
    public Sketch joint(String... ends) {
        joints.add(new JointSpec(
                "joint" + joints.size(), Arrays.stream(ends).map(this::end).toList()));
        return this;
    }

    private JointSpec.End end(String name) {
        Draft cable = cables.stream()
                .filter(draft -> name.startsWith(draft.id + ":"))
                .findAny()
                .orElseThrow();
        return new JointSpec.End(cable.id, name.endsWith(":end") ? cable.length : 0);
    }

    /** A clip along x for cables up to 10 mm, which lets go at 30 N and slides at 2 N. */
    public Sketch clip(String id, Vec3 position, ClipSpec.Kind kind, String part) {
        clips.add(new ClipSpec(id, position, Vec3.X, part, null, kind, 0.01, 30, 2, 0.015, Look.plain(id)));
        return this;
    }

    /** A connector that is pushed in along x, and comes out at 20 N. */
    public Sketch connector(String id, String plug, Vec3 seat, String part) {
        connectors.add(new ConnectorSpec(
                id, plug, new Pose(seat, Quat.IDENTITY), Vec3.X, part, 20, 0.015, 0.5, Look.plain(id)));
        return this;
    }

    public Sketch tie(String id, Vec3 position, String... tied) {
        ties.add(new TieSpec(id, position, List.of(tied), Look.plain(id)));
        return this;
    }

    public Scene scene() {
        Settings settings = new Settings(gravity, timeStep, airDamping, sleep, Settings.DEFAULT.gripForce());
        return new Scene(
                "Test",
                "",
                settings,
                parts,
                cables.stream().map(Draft::spec).toList(),
                moves,
                new Fittings(joints, clips, connectors, ties));
    }
}
