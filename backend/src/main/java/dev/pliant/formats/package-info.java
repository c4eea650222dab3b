/**
 * Scene and mesh files. {@link dev.pliant.formats.SceneReader} and {@link dev.pliant.formats.MeshReader} take bytes that
 * nobody has checked, and give either something that the solver can rely on or a
 * {@link dev.pliant.formats.BadInputException}.
 */
@NullMarked
package dev.pliant.formats;

import org.jspecify.annotations.NullMarked;
