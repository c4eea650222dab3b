/** What the browser runs of Java, compiled by TeaVM. */
@NullMarked
package dev.pliant.client;

import org.jspecify.annotations.NullMarked;
