package dev.pliant.world;

import dev.pliant.dynamics.EnergyTerm;

/** An energy term that acts on one actor, or joins two; for one, both are the same. */
record Link(EnergyTerm term, Actor first, Actor second) {}
