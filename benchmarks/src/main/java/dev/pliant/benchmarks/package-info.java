/** Measurements of speed and traffic, which {@code benchmarks/run} prints. */
@NullMarked
package dev.pliant.benchmarks;

import org.jspecify.annotations.NullMarked;
