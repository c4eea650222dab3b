/** The messages of a room and their binary codec. */
@NullMarked
package dev.pliant.protocol;

import org.jspecify.annotations.NullMarked;
