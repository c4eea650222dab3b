/** People, their roles, guest links, and who is behind a request. */
@NullMarked
package dev.pliant.account;

import org.jspecify.annotations.NullMarked;
