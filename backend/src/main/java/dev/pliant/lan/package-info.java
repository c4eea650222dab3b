/** What serving other machines takes: this machine's addresses, a certificate, and QR codes. No Spring. */
@NullMarked
package dev.pliant.lan;

import org.jspecify.annotations.NullMarked;
