package io.github.laravelspring.eloquent;

import java.lang.StackWalker.StackFrame;
import java.util.List;
import java.util.Set;

/** A relation is named after the method that defines it, which only the stack can tell. */
final class RelationNames {

    private static final StackWalker WALKER =
            StackWalker.getInstance(Set.of(StackWalker.Option.RETAIN_CLASS_REFERENCE), 10);

    private RelationNames() {}

    /** The relation methods of the model that are running, the innermost first. */
    static List<String> onStack(ModelClass<?> model) {
        return WALKER.walk(frames -> frames.dropWhile(RelationNames::isPlumbing)
                .takeWhile(frame -> frame.getDeclaringClass().isAssignableFrom(model.type))
                .filter(frame -> model.relations.containsKey(frame.getMethodName())
                        && frame.getDescriptor().startsWith("()"))
                .map(StackFrame::getMethodName)
                .toList());
    }

    private static boolean isPlumbing(StackFrame frame) {
        Class<?> type = frame.getDeclaringClass();
        return type == RelationNames.class || type == DefinesRelations.class || Relation.class.isAssignableFrom(type);
    }
}
