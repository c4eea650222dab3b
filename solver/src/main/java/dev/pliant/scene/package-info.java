/** The stored description of a scene, as immutable records in SI units with z up. */
@NullMarked
package dev.pliant.scene;

import org.jspecify.annotations.NullMarked;
