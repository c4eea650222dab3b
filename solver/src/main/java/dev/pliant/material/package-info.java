/** What bodies are made of, as immutable records in SI units. */
@NullMarked
package dev.pliant.material;

import org.jspecify.annotations.NullMarked;
