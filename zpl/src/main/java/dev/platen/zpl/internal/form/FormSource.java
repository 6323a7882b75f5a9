package dev.platen.zpl.internal.form;

import dev.platen.zpl.internal.memory.ObjectName;
import dev.platen.zpl.internal.memory.StoredObject;
import dev.platen.zpl.internal.syntax.Command;
import java.util.List;
import java.util.Map;

/**
 * All that a real printer needs to hold a form.
 *
 * @param objects the graphics and fonts that the form uses
 * @param settings the commands that set the printer up as it was when the form was read
 * @param commands the form's own, with those of any format that it recalls in place
 */
record FormSource(ObjectName name, Map<ObjectName, StoredObject> objects, String settings, List<Command> commands) {}
