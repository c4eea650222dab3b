/** Builds the bodies of a scene and steps them. */
@NullMarked
package dev.pliant.world;

import org.jspecify.annotations.NullMarked;
