package dev.pliant.formats;

import dev.pliant.material.CableMaterial;
import java.util.List;

/**
 * A wiring harness as an import finds it, in SI units. Nodes are numbers, which branches and plugs share.
 *
 * @param notes what its owner should know about how it was read, a sentence each
 */
record Harness(String name, List<Branch> branches, List<Plug> plugs, List<Fixing> fixings, List<String> notes) {
    /**
     * A bundle from one node to another, or back to the same.
     *
     * @param wires how many its material was estimated from; 0 if from its diameter
     */
    record Branch(String name, int start, int end, Curve path, CableMaterial material, int wires) {
        double mass() {
            return material.massPerLength() * path.length();
        }
    }

    /**
     * All the connectors and terminals at a node.
     *
     * @param mass in kg; 0 if the file gives none
     * @param mated whether it has a socket; a spare connector hangs free
     */
    record Plug(String name, int node, double mass, boolean mated) {}

    /** What fixes the branch with this index to the vehicle, at a share of its length from its start. */
    record Fixing(String name, int branch, double share) {}
}
