package dev.pliant.client;

import dev.pliant.light.Anchor;
import dev.pliant.light.ChainTube;
import dev.pliant.light.LightModel;
import dev.pliant.light.Line;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A light model that starts from one state of the room's cable, and is taken on from there by this person's inputs. */
final class CableForecast {
    /** A light model's replay takes so many steps at least, or a kinematic cable would take the hand for still. */
    private static final int LIGHT_STEPS = 4;

    /** The time of a stand-in's step, in s: next to none, so that the rod's own twist does not even out. */
    private static final double INSTANT = 1e-5;

    /** No step takes longer than this, in s, so that a slow picture does not make the next one slower. */
    private static final double LONGEST_STEP = 0.1;

    /** A model that falls short of a hand by this share of a segment, as when a straight span is pushed, is helped on. */
    private static final double FORGIVEN = 0.1;

    private final Cable cable;
    private final Surroundings walls;
    private final Line line;
    private final LightModel model;

    /** Null for a light cable, which is its own model. */
    private final @Nullable RodGuess rod;

    private final CableShape start;
    private final List<Grasp> grasps;
    private final List<Anchor> hands = new ArrayList<>();
    private final List<Anchor> moored = new ArrayList<>();
    private List<Mooring> moorings;
    private CableShape shape;

    /** Starts from the newest state, and replays all that the last picture showed, with the moorings as it had them. */
    CableForecast(Cable cable, Outlook outlook, List<Grasp> grasps, List<Mooring> moorings, Surroundings walls) {
        this.cable = cable;
        this.walls = walls;
        this.grasps = grasps;
        this.moorings = moorings;
        Rigging.Build build = outlook.rigging.of(cable.id());
        boolean light = build.model().light();
        start = outlook.newest.cable(cable);
        shape = start;
        line = cable.lineOf(start);
        moorings.forEach(mooring ->
                moored.add(mooring.clamp() ? Anchor.clamp(line, mooring.node()) : Anchor.pin(line, mooring.node())));
        grasps.forEach(grasp -> hands.add(Anchor.hand(line, line.nodeAt(grasp.place.x()))));
        List<Anchor> anchors = new ArrayList<>(moored);
        anchors.addAll(hands);
        Vec3 gravity = outlook.rigging.gravity();
        model = light
                ? LightModels.of(build, line, cable.section(), cable.radius(), gravity, walls.obstacles())
                : LightModels.standIn(build, line, cable.radius(), gravity, shortestSpan(outlook), walls.obstacles());
        rod = light
                ? null
                : new RodGuess(cable, line, new RodResponse(cable, start, outlook.rigging, walls), moorings, walls);
        model.hold(anchors);
        replay();
    }

    /** In segments, from a hand or a predicted part to the next thing that holds the cable. */
    private int shortestSpan(Outlook outlook) {
        List<Anchor> moving = new ArrayList<>(hands);
        List<Anchor> all = new ArrayList<>(hands);
        for (int i = 0; i < moorings.size(); i++) {
            all.add(moored.get(i));
            if (outlook.shifts.containsKey(moorings.get(i).carrier())) {
                moving.add(moored.get(i));
            }
        }
        int shortest = Integer.MAX_VALUE;
        for (Anchor one : moving) {
            for (Anchor other : all) {
                int span = Math.abs(one.node() - other.node());
                shortest = span == 0 ? shortest : Math.min(shortest, span);
            }
        }
        return shortest;
    }

    private void replay() {
        int steps = rod == null ? LIGHT_STEPS : 1;
        double lead = 0;
        for (Grasp grasp : grasps) {
            steps = Math.max(steps, grasp.replaySteps());
            lead = Math.max(lead, grasp.lead());
        }
        int all = steps;
        for (int step = 1; step <= steps; step++) {
            int now = step;
            step(grasp -> grasp.replayed(now, all), lead / steps);
        }
        read(grasp -> grasp.replayed(all, all));
    }

    /** Whether it is of this state, held so. */
    @SuppressWarnings("ReferenceEquality") // A cable that has not changed keeps the very same shape.
    boolean suits(CableShape newest, List<Grasp> otherGrasps, List<Mooring> otherMoorings) {
        boolean same = newest == start && grasps.equals(otherGrasps) && moorings.size() == otherMoorings.size();
        for (int i = 0; same && i < moorings.size(); i++) {
            same = moorings.get(i).node() == otherMoorings.get(i).node();
        }
        return same;
    }

    /** Goes on to the latest inputs, and to where the same moorings are now. */
    void advance(List<Mooring> now, double seconds) {
        moorings = now;
        step(Grasp::latest, Math.min(LONGEST_STEP, seconds));
        read(Grasp::latest);
    }

    private void step(Function<Grasp, Grasp.Input> inputs, double seconds) {
        for (int i = 0; i < moored.size(); i++) {
            moored.get(i).moveTo(moorings.get(i).pose().position());
            moored.get(i).turnTo(new Rot().set(moorings.get(i).pose().rotation()));
        }
        CableShape present = start.movedTo(line.points(), line.normals());
        for (int i = 0; i < hands.size(); i++) {
            Grasp grasp = grasps.get(i);
            Grasp.Input input = inputs.apply(grasp);
            Anchor hand = hands.get(i);
            Vec3 beside = present.position(hand.node()).minus(present.position(station(grasp)));
            hand.moveTo(grasp.aim(input).plus(beside));
            hand.twistTo(input.twist - grasp.acknowledged().twist);
        }
        if (rod != null && rod.follow(moorings, hands) && model instanceof ChainTube tube) {
            tube.adopt();
            tube.tidy();
        }
        model.step(rod == null ? Math.max(INSTANT, seconds) : INSTANT);
    }

    /** The model holds a node, and the hand a place beside it: that place is put as near to the hand as the node got. */
    private void read(Function<Grasp, Grasp.Input> inputs) {
        CableShape modelled = start.movedTo(line.points(), line.normals());
        shape = modelled;
        for (int i = hands.size() - 1; i >= 0; i--) {
            Grasp grasp = grasps.get(i);
            Anchor hand = hands.get(i);
            Vec3 node = line.node(hand.node(), new Vec()).copy();
            Vec3 goal = hand.position(new Vec()).copy();
            Vec3 nearer = new Vec()
                    .set(goal.minus(node))
                    .limit(FORGIVEN * line.restLength())
                    .copy()
                    .plus(node);
            Vec3 shortfall =
                    nearer.plus(walls.pushBack(node, nearer, cable.radius())).minus(goal);
            shape = Tug.to(shape, station(grasp), grasp.aim(inputs.apply(grasp)).plus(shortfall), moorings);
        }
        shape = walls.keepOut(modelled, shape, cable.radius());
    }

    /** Where on the cable a grip is. */
    double station(Grasp grasp) {
        return cable.stationAt(cable.gripAt(grasp.place.x()));
    }

    List<Integer> anchoredNodes() {
        return Stream.concat(hands.stream(), moored.stream()).map(Anchor::node).toList();
    }

    CableShape shape() {
        return shape;
    }

    List<Mooring> moorings() {
        return moorings;
    }
}
