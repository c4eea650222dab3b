/** Vectors, rotations and the sparse factorisation. */
@NullMarked
package dev.pliant.math;

import org.jspecify.annotations.NullMarked;
