/** What every command needs: arguments, help, the console and exit statuses. */
@NullMarked
package dev.platen.cli.internal.shell;

import org.jspecify.annotations.NullMarked;
