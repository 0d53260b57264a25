/** What {@code hil sweep} varies, and what it makes of its runs. */
package dev.overbound.hil.sweep.internal;
