/** The command line: one class a command. */
@NullMarked
package dev.pliant.cli;

import org.jspecify.annotations.NullMarked;
