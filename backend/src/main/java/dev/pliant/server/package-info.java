/** The Spring application: start-up, security, pages and the error format. */
@NullMarked
package dev.pliant.server;

import org.jspecify.annotations.NullMarked;
