/** What {@code pliant} and {@code pliant.cmd} share. They compile it themselves, so it uses only the JDK. */
@NullMarked
package dev.pliant.launcher;

import org.jspecify.annotations.NullMarked;
