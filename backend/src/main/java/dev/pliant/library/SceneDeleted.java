package dev.pliant.library;

/** An application event, published once a scene is gone from the library with all its revisions. */
public record SceneDeleted(String sceneId) {}
