/** Triangle meshes, their search trees, and distances between simple shapes. */
@NullMarked
package dev.pliant.geometry;

import org.jspecify.annotations.NullMarked;
