package dev.pliant.world;

import dev.pliant.dynamics.CompositeTerm;
import dev.pliant.dynamics.EnergyTerm;
import dev.pliant.dynamics.FixedSite;
import dev.pliant.dynamics.StateTape;
import dev.pliant.light.ChainTube;
import dev.pliant.light.Kinematic;
import dev.pliant.light.LightModel;
import dev.pliant.light.Line;
import dev.pliant.math.Pose;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import dev.pliant.rigid.RigidBody;
import dev.pliant.scene.CableSpec;
import dev.pliant.scene.Settings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** A kinematic or ChainTube cable of a world, with all that holds it. */
final class LightCable {
    /** A movable part is followed once it has moved or turned this far, in m and radians: at rest it still trembles. */
    static final double NOTICED_SHIFT = 5e-5;

    static final double NOTICED_TURN = 2e-4;

    /** A link with no energy, that only puts two actors in one island. */
    private static final EnergyTerm BOND = new CompositeTerm() {};

    final CableSpec spec;
    final Actor actor;
    private final LightModel model;
    private final Rig rig;
    private final Settings settings;
    private final List<Support> supports = new ArrayList<>();
    private final List<Tether> tethers = new ArrayList<>();

    /** What readies each lasting term on a part for a step. */
    private final List<Runnable> preparations = new ArrayList<>();

    private final Vec position = new Vec();
    private final Rot frame = new Rot();
    private double leftAloneFor;

    /** Adds itself to the rig. */
    LightCable(CableSpec spec, LightModel model, Rig rig, Settings settings) {
        this.spec = spec;
        this.model = model;
        this.rig = rig;
        this.settings = settings;
        actor = rig.addActor(spec.id(), new LightBody(this), null);
        rig.lightCables.put(spec.id(), this);
    }

    LightModel model() {
        return model;
    }

    Line line() {
        return model.line();
    }

    List<Support> supports() {
        return supports;
    }

    /** How long ago a hand on it, or a hold that it cannot tow, last moved, in s. */
    double leftAloneFor() {
        return leftAloneFor;
    }

    /** The length of cable between two supports at its stretch limit, in m. */
    double longestBetween(Support one, Support other) {
        double atRest = Math.abs(one.anchor().node() - other.anchor().node()) * line().restLength();
        return atRest * (1 + spec.limits().stretch());
    }

    /** Whether a node is two or more from every hold, branch and clip. */
    boolean hasRoomAt(int node) {
        return supports.stream()
                .allMatch(other -> other.kind() == Support.Kind.HAND
                        || Math.abs(other.anchor().node() - node) > 1);
    }

    void add(Support support) {
        supports.add(support);
        if (support.kind() == Support.Kind.HOLD && support.towedMass() > 0) {
            restrain(support, (RigidBody) Objects.requireNonNull(support.carrier()).body);
        }
        follow(support, true);
        regroup();
    }

    private void restrain(Support hold, RigidBody part) {
        if (model instanceof ChainTube) {
            hold.anchor().allowLag();
            Snag snag = new Snag(model, hold, settings);
            preparations.add(snag::prepare);
            rig.addLink(new Link(snag, actor, actor));
        }
        if (hold.anchor().clamps()) {
            SpinDrag drag = new SpinDrag(this, hold, part, settings);
            preparations.add(drag::prepare);
            rig.addLink(new Link(drag, actor, actor));
        }
    }

    void remove(Support support) {
        supports.remove(support);
        regroup();
    }

    private void regroup() {
        supports.sort(
                Comparator.comparingInt((Support support) -> support.anchor().node())
                        .thenComparing(Support::kind));
        model.hold(supports.stream().map(Support::anchor).toList());
        tethers.clear();
        List<Support> firm = supports.stream()
                .filter(support -> support.kind() != Support.Kind.HAND)
                .toList();
        for (int i = 1; i < firm.size(); i++) {
            tether(firm.get(i - 1), firm.get(i));
        }
        for (int i = 1; i < supports.size(); i++) {
            if (supports.get(i - 1).kind() == Support.Kind.HAND
                    || supports.get(i).kind() == Support.Kind.HAND) {
                tether(supports.get(i - 1), supports.get(i));
            }
        }
        rig.relinkLightCables();
        actor.wake();
    }

    private void tether(Support first, Support second) {
        if (first.towedMass() + second.towedMass() > 0 && !Objects.equals(first.carrier(), second.carrier())) {
            tethers.add(new Tether(this, first, second, settings));
        }
    }

    /** Adds what joins it to the parts that hold it. */
    void addLinks(List<Link> links) {
        for (Support support : supports) {
            if (support.carrier() != null) {
                links.add(new Link(BOND, actor, support.carrier()));
            }
        }
        tethers.forEach(tether -> links.add(tether.link(actor)));
    }

    /** Readies all by which it acts on parts for their step. */
    void prepare(double seconds) {
        leftAloneFor += seconds;
        for (int i = 0; i < supports.size() && !tethers.isEmpty(); i++) {
            if (supports.get(i).kind() == Support.Kind.FORK && supports.get(i).site() instanceof FixedSite site) {
                site.moveTo(supports.get(i).anchor().position(position));
            }
        }
        for (int i = 0; i < tethers.size(); i++) {
            tethers.get(i).prepare(seconds);
        }
        preparations.forEach(Runnable::run);
    }

    /** Takes its anchors to where their sites have got to. */
    void followSites() {
        for (int i = 0; i < supports.size(); i++) {
            follow(supports.get(i), false);
        }
    }

    private void follow(Support support, boolean exactly) {
        if (support.kind() == Support.Kind.FORK) {
            return;
        }
        support.site().position(position);
        support.site().orientation(frame);
        boolean moved = !support.anchor().near(position, frame, NOTICED_SHIFT, NOTICED_TURN);
        if (moved && support.towedMass() == 0) {
            leftAloneFor = 0;
        }
        if (moved || exactly || support.carrier() == null) {
            support.anchor().moveTo(position);
            support.anchor().turnTo(frame);
        }
    }

    /** What the cable exerts on a support; a ChainTube knows no forces. */
    HoldState holdState(Support support) {
        Pose pose = support.site().pose();
        Vec force = new Vec();
        Vec torque = new Vec();
        if (model instanceof Kinematic kinematic) {
            kinematic.force(support.anchor(), force);
            kinematic.torque(support.anchor(), torque);
        }
        return new HoldState(pose.position(), pose.rotation().rotate(Vec3.X), force.copy(), torque.copy());
    }

    void transfer(StateTape tape) {
        model.transfer(tape);
        leftAloneFor = tape.transfer(leftAloneFor);
    }

    void transferLasting(StateTape tape) {
        line().transfer(tape);
        if (tape.restoring()) {
            supports.forEach(support -> follow(support, true));
            model.adopt();
        }
    }
}
