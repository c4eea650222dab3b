/**
 * A small modelling kit, and the examples' meshes made with it. Lengths are in millimetres and angles in degrees; z is
 * up, the front is toward -y, and right is +x.
 */
@NullMarked
package dev.pliant.modelling;

import org.jspecify.annotations.NullMarked;
