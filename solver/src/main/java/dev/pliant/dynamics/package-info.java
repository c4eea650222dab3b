/** One implicit Euler step, as a minimisation over energy terms by Newton's method. */
@NullMarked
package dev.pliant.dynamics;

import org.jspecify.annotations.NullMarked;
