/** What a job holds and what would spoil its pages, found without rendering it. Start at {@link dev.platen.inspect.Inspector}. */
@NullMarked
package dev.platen.inspect;

import org.jspecify.annotations.NullMarked;
