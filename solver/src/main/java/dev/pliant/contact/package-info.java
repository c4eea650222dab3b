/** Contact by distance: which features are near, how hard they press and rub, and how far they may move. */
@NullMarked
package dev.pliant.contact;

import org.jspecify.annotations.NullMarked;
