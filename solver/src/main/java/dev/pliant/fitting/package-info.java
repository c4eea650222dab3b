/** What fastens cables and parts, and can be undone: clips, connectors and ties. */
@NullMarked
package dev.pliant.fitting;

import org.jspecify.annotations.NullMarked;
