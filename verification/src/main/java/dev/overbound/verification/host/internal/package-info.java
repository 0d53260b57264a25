/** What the benchmarks share for running other programs. This package is no part of the API. */
package dev.overbound.verification.host.internal;
