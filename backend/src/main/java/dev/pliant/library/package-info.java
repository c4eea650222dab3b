/** Stored scenes with their revisions, files, meshes and thumbnails. */
@NullMarked
package dev.pliant.library;

import org.jspecify.annotations.NullMarked;
