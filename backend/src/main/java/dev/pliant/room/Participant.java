package dev.pliant.room;

/** Someone who has been let into a room, as the others see them. */
record Participant(String name, String role, boolean mayTakePart) {}
