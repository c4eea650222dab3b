/** The rod model of a cable: Loock and Schömer's chain, with twist and a rest shape. */
@NullMarked
package dev.pliant.cable;

import org.jspecify.annotations.NullMarked;
