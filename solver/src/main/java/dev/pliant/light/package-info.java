/** The two lightweight cable models, which give a shape without the equations of motion. The browser runs them too. */
@NullMarked
package dev.pliant.light;

import org.jspecify.annotations.NullMarked;
