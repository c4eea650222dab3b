package dev.pliant.dynamics;

import java.util.ArrayList;
import java.util.List;

/** An energy term that is the sum of others. */
public abstract class CompositeTerm implements EnergyTerm {
    private final List<EnergyTerm> parts = new ArrayList<>();

    /** Makes a term part of the sum, and returns it. */
    protected final <T extends EnergyTerm> T include(T part) {
        parts.add(part);
        return part;
    }

    @Override
    public void beginStep(double seconds) {
        for (int i = 0; i < parts.size(); i++) {
            parts.get(i).beginStep(seconds);
        }
    }

    @Override
    public double energy() {
        return parts.stream().mapToDouble(EnergyTerm::energy).sum();
    }

    @Override
    public void couple(Equations equations) {
        for (int i = 0; i < parts.size(); i++) {
            parts.get(i).couple(equations);
        }
    }

    @Override
    public void assemble(Equations equations) {
        for (int i = 0; i < parts.size(); i++) {
            parts.get(i).assemble(equations);
        }
    }

    @Override
    public void predict(Equations equations) {
        for (int i = 0; i < parts.size(); i++) {
            parts.get(i).predict(equations);
        }
    }

    @Override
    public void endStep(double seconds) {
        for (int i = 0; i < parts.size(); i++) {
            parts.get(i).endStep(seconds);
        }
    }

    @Override
    public void transferLasting(StateTape tape) {
        parts.forEach(part -> part.transferLasting(tape));
    }

    @Override
    public void transfer(StateTape tape) {
        for (int i = 0; i < parts.size(); i++) {
            parts.get(i).transfer(tape);
        }
    }
}
