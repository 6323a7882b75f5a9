/** What the commands share in running a job: its input, its output, and telling how it went. */
@NullMarked
package dev.platen.cli.internal.job;

import org.jspecify.annotations.NullMarked;
