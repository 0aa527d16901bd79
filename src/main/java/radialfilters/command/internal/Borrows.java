package radialfilters.command.internal;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Names the commands that declare this command's parameters with no label. Such a parameter has the
 * lender's label, limits and help, and its default unless the field gives another.
 */
@Retention(RetentionPolicy.RUNTIME)
public @interface Borrows {
  Class<? extends RadialCommand>[] value();
}
