package dev.pliant.client;

import dev.pliant.math.Pose;
import dev.pliant.math.Quat;
import dev.pliant.math.Vec;
import dev.pliant.math.Vec3;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is shown of one part: a forecast while a hand is ahead of the room, else the room's, and a blend between. */
final class PartPrediction {
    /** So much of a correction, in m, is made at once at a held point: more than the room's spring lags. */
    private static final double UNSEEN = 5e-4;

    private static final int SHIFT = 0;
    private static final int TURN = 1;

    private final Part part;
    private final Correction correction = new Correction(2);
    private @Nullable PartForecast forecast;
    private @Nullable Frame source;

    /** The point, in own coordinates, that the correction turns it about. */
    private Vec3 pivot = Vec3.ZERO;

    /** The last picture's pose without its correction. */
    private Pose guess;

    private boolean towed;

    PartPrediction(Part part, Outlook outlook) {
        this.part = part;
        guess = outlook.lastPlayed.pose(part);
    }

    /** Whether it shows just what the room does. */
    boolean idle() {
        return forecast == null && !towed && correction.over();
    }

    /** Whether the last picture had it where a predicted cable took it. */
    boolean towed() {
        return towed;
    }

    void tow(Pose pose) {
        towed = true;
        guess = pose;
    }

    /** The pose with these hands on it, the newest first. */
    @SuppressWarnings("ReferenceEquality") // Each snapshot makes a new frame.
    Pose lead(Outlook outlook, List<Grasp> grasps) {
        List<Grasp> closed = grasps.stream().filter(grasp -> !grasp.released()).toList();
        List<Grasp> steering = closed.isEmpty() ? List.of(grasps.get(0)) : closed;
        PartForecast current = forecast;
        if (current == null || source != outlook.newest || !current.grasps().equals(steering)) {
            movePivot(steering.get(steering.size() - 1).place);
            current = new PartForecast(part, outlook, steering);
            changeGuess(current.pose());
        }
        forecast = current;
        source = outlook.newest;
        towed = false;
        current.advance();
        guess = current.pose();
        correction.decay(outlook.seconds);
        Vec3 shift = correction.get(SHIFT);
        return correction.over()
                ? guess
                : current.toward(
                        corrected(shift.minus(new Vec().set(shift).limit(UNSEEN).copy())));
    }

    /** The room's pose, or one on the way back to it. */
    Pose follow(Outlook outlook) {
        Pose played = outlook.played.pose(part);
        if (forecast != null || towed || outlook.jumped) {
            changeGuess(outlook.jumped ? played : outlook.lastPlayed.pose(part));
        }
        forecast = null;
        towed = false;
        guess = played;
        correction.decay(outlook.seconds);
        return correction.over() ? played : corrected(correction.get(SHIFT));
    }

    private void movePivot(Vec3 own) {
        Vec3 shift = corrected(correction.get(SHIFT)).apply(own).minus(guess.apply(own));
        correction.add(SHIFT, shift.minus(correction.get(SHIFT)));
        pivot = own;
    }

    /** Takes another pose for the same moment, and keeps the difference as a correction. */
    private void changeGuess(Pose better) {
        Quat shown = Quat.ofRotationVector(correction.get(TURN)).times(guess.rotation());
        correction.add(SHIFT, guess.apply(pivot).minus(better.apply(pivot)));
        correction.add(
                TURN, shown.times(better.rotation().inverse()).rotationVector().minus(correction.get(TURN)));
        guess = better;
    }

    private Pose corrected(Vec3 shift) {
        Quat turn = Quat.ofRotationVector(correction.get(TURN)).times(guess.rotation());
        return new Pose(guess.apply(pivot).plus(shift).minus(turn.rotate(pivot)), turn);
    }
}
