/** Rigid parts: their inertia and their motion. */
@NullMarked
package dev.pliant.rigid;

import org.jspecify.annotations.NullMarked;
