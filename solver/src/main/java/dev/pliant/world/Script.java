package dev.pliant.world;

import dev.pliant.dynamics.FixedSite;
import dev.pliant.math.Pose;
import dev.pliant.math.Rot;
import dev.pliant.math.Vec;
import dev.pliant.scene.Move;
import java.util.Comparator;
import java.util.List;

/** The scripted moves of one hold or part, which steer a site that the actor is fastened to. */
final class Script {
    private final Actor actor;
    private final FixedSite site;
    private final Pose start;
    private final List<Move> moves;
    private final Vec position = new Vec();
    private final Vec vector = new Vec();
    private final Rot rotation = new Rot();

    /** Steers a site from where it is now. */
    Script(Actor actor, FixedSite site, List<Move> moves) {
        this.actor = actor;
        this.site = site;
        this.moves =
                moves.stream().sorted(Comparator.comparingDouble(Move::from)).toList();
        start = site.pose();
    }

    Actor actor() {
        return actor;
    }

    /** When its last move ends, in s. */
    double end() {
        return moves.stream().mapToDouble(Move::to).max().orElse(0);
    }

    private static double share(Move move, double time) {
        return Math.max(0, Math.min(1, (time - move.from()) / (move.to() - move.from())));
    }

    boolean movesBetween(double from, double to) {
        for (int i = 0; i < moves.size(); i++) {
            if (share(moves.get(i), to) > share(moves.get(i), from)) {
                return true;
            }
        }
        return false;
    }

    /** How far it turns between two times, at most, in radians. */
    double turnBetween(double from, double to) {
        double sum = 0;
        for (int i = 0; i < moves.size(); i++) {
            sum += (share(moves.get(i), to) - share(moves.get(i), from))
                    * moves.get(i).turn().length();
        }
        return sum;
    }

    void steerTo(double time) {
        position.set(start.position());
        rotation.set(start.rotation());
        for (int i = 0; i < moves.size(); i++) {
            Move move = moves.get(i);
            position.add(vector.set(move.translate()), share(move, time));
            rotation.turn(vector.set(move.turn()), share(move, time));
        }
        site.moveTo(position);
        site.turnTo(rotation);
    }
}
