/** Benchmarks of whole processes, and of the hot loops with JMH. */
@NullMarked
package dev.platen.bench;

import org.jspecify.annotations.NullMarked;
