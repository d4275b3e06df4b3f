package org.web2py4web.analysis;

import java.util.List;
import org.web2py4web.syntax.ast.Call;

/** A table that the app defines under a fixed name, with the {@code Field} calls inside. */
public record Table(String name, Call definition, List<Call> fields) {}
