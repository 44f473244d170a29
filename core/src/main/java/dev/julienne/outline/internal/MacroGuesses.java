package dev.julienne.outline.internal;

import dev.julienne.macro.Macro;
import dev.julienne.macro.Macros;
import dev.julienne.macro.Trait;
import dev.julienne.macro.Treatment;
import dev.julienne.macro.internal.NamePatterns;
import dev.julienne.outline.Declaration.Origin;
import dev.julienne.outline.Declaration.Sort;
import dev.julienne.outline.Gap;
import dev.julienne.outline.Guard;
import dev.julienne.outline.Wildcard;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.view.Definition;
import dev.julienne.view.Nodes;
import dev.julienne.view.TypeDefinition;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Notes what a macro call may define, where nothing is sure: as guesses, and as gaps. */
final class MacroGuesses {
    private static final String HOLE = String.valueOf(Wildcard.HOLE);

    private final Statements statements;
    private final OutlineBuilder out;

    MacroGuesses(Statements statements, OutlineBuilder out) {
        this.statements = statements;
        this.out = out;
    }

    /** The names that the call may define or export without spelling them. */
    void unspelled(Node call, @Nullable Macro macro, Context context) {
        if (Guard.around(call).isDeferred()) {
            return;
        }
        Definition definition = Definition.of(call);
        String subject = definition.defines() ? definition.name() : null;
        if (macro != null && macro.has(Trait.INCLUDES)) {
            statements.loaders.includes.passed(call, context);
        } else if (macro != null && macro.has(Trait.BRINGS_NAMES)) {
            out.gap(call, Gap.Sort.DEFINITION, Wildcard.ANYTHING, Gap.CODE, context);
        }
        if (macro == null || macro.mayDefineAnyName()) {
            // A macro on a definition makes names out of that one, such as `@unpack_Point`.
            Wildcard reach = new Wildcard(subject == null ? HOLE : HOLE + subject + HOLE);
            out.gap(call, Gap.Sort.MACRO, reach, Macros.spelling(call), context);
            if (subject != null && !subject.equals(subject.toLowerCase(Locale.ROOT))) {
                // A type's function often has its name in lower case.
                out.gap(call, Gap.Sort.MACRO, new Wildcard(subject.toLowerCase(Locale.ROOT)),
                        Macros.spelling(call), context);
            }
            if (call.kind() == Kind.STRING_MACRO) {
                names(call.part(1), false, context);
            }
        } else {
            for (String pattern : macro.definedNames()) {
                made(call, subject == null
                        ? pattern : pattern.replace(NamePatterns.SUBJECT, subject), context);
            }
        }
        if (macro != null && macro.has(Trait.MAY_EXPORT)) {
            exports(call.part(1), context);
            for (String pattern : macro.definedNames()) {
                out.gap(call, Gap.Sort.EXPORT, wildcard(pattern), "", context);
            }
        }
    }

    /**
     * A call that is there for its value seldom defines anything. So it leaves no gap for any name,
     * and may define only those that it spells or that its row lists.
     */
    void inExpression(Node call, @Nullable Macro macro, Context context) {
        if (macro != null && !macro.definedNames().isEmpty() && !macro.mayDefineAnyName()) {
            unspelled(call, macro, context);
        }
        if ((macro == null || macro.has(Treatment.UNKNOWN)) && !Guard.around(call).isDeferred()) {
            for (Node argument = call.part(1); argument != null; argument = argument.nextPart()) {
                names(argument.kind() == Kind.INTERPOLATION ? null : argument, true, context);
            }
        }
    }

    private void made(Node call, String pattern, Context context) {
        Wildcard names = wildcard(pattern);
        if (names.isKnown()) {
            out.declare(call, List.of(pattern), Sort.VARIABLE,
                    context.from(Origin.GUESSED).documented(false));
        } else {
            out.gap(call, Gap.Sort.MACRO, names, Macros.spelling(call), context);
        }
    }

    private static Wildcard wildcard(String pattern) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < pattern.length(); i++) {
            char next = pattern.charAt(i);
            text.append(NamePatterns.isSpecial(next) ? Wildcard.HOLE : next);
        }
        return new Wildcard(text.toString());
    }

    private void exports(@Nullable Node first, Context context) {
        for (Node part = first; part != null; part = part.nextPart()) {
            Definition definition = Definition.of(part);
            String name = definition.defines() ? definition.name() : part.name();
            if (name != null || part.kind() == Kind.INTERPOLATION) {
                out.gap(part, Gap.Sort.EXPORT,
                        name == null ? Wildcard.ANYTHING : new Wildcard(name), "", context);
            }
            if (name == null || part.kind() == Kind.MACRO_CALL) {
                exports(part.part(0), context);
            }
        }
    }

    /** An argument that may be anything: code that runs or is dropped, or names to define. */
    void argument(Node argument, @Nullable Macro macro, Context context) {
        // The call of a known macro leaves no gap to cover the other names in it.
        boolean isThorough = macro != null;
        // In `@scalar_rule(f(x), @setup(y = 2x), y)`, the inner macro is a marker for the outer.
        boolean isMarker =
                isThorough && argument.kind() == Kind.MACRO_CALL && argument.nextPart() != null;
        if (!Guard.around(argument).isDeferred() && !isMarker) {
            names(argument, isThorough, context);
            boolean keepsFields = macro != null && macro.has(Trait.KEEPS_FIELDS);
            if (argument.kind() == Kind.STRUCT && !keepsFields) {
                members(TypeDefinition.of(argument), context.documented(false));
            }
        } else if (!context.isQuoted() && statements.loaders.areIn(argument)) {
            statements.walk(argument, context.from(Origin.GUESSED));
        }
    }

    /**
     * A macro on a struct may make a type of each {@code Case} and {@code Case(x)}. Few make a
     * function of each {@code field::T}, and code often reads one without its owner, so those are
     * gaps, against which evidence counts.
     */
    private void members(@Nullable TypeDefinition struct, Context context) {
        Node body = struct == null ? null : struct.body();
        Node call = struct == null ? null : struct.node().parent();
        for (Node part = body == null ? null : body.part(0); part != null; part = part.nextPart()) {
            TypeDefinition.Field field = TypeDefinition.Field.of(part);
            String typed = field == null || field.type() == null ? null : field.name().name();
            if (typed != null && call != null && call.kind() == Kind.MACRO_CALL) {
                out.gap(part, Gap.Sort.MACRO, new Wildcard(typed), Macros.spelling(call), context);
            } else if (field != null || part.kind() == Kind.CALL) {
                names(field != null ? field.name() : part.part(0), false, context);
            }
        }
    }

    /** Takes each name that stands where a macro would expect one to define. */
    void names(@Nullable Node node, boolean isThorough, Context outer) {
        if (node == null) {
            return;
        }
        Context context = outer.from(Origin.GUESSED);
        switch (node.kind()) {
            case IDENTIFIER, VAR_NAME, OPERATOR, FIELD, INTERPOLATION ->
                    out.declare(node, statements.evaluator.path(node), Sort.VARIABLE, context);
            case STRING, QUOTE -> {
                Value value = statements.evaluator.evaluate(node);
                if (value.isKnown() && !value.text().isEmpty() && value.text().indexOf(' ') < 0) {
                    out.declare(node, value.names(), Sort.VARIABLE, context.documented(false));
                }
            }
            case CALL, INDEX, CURLY, TYPED, WHERE, ASSIGNMENT, SPLAT -> {
                names(node.part(0), isThorough, context);
                if (statements.loaders.areIn(node)) {
                    statements.walk(node, context);
                } else if (isThorough && node.kind() != Kind.ASSIGNMENT) {
                    operands(node.part(1), context.documented(false));
                }
            }
            case TUPLE, VECTOR, BRACES, MATRIX, ROW, PARENS, PAREN_BLOCK, BEGIN, BLOCK, BINARY,
                    PARAMETERS, RANGE -> {
                for (Node part = node.part(0); part != null; part = part.nextPart()) {
                    names(part, isThorough, context);
                }
            }
            case UNARY, LAMBDA, TERNARY -> {
                operands(isThorough ? node.part(0) : null, context.documented(false));
                statements.walk(node, context);
            }
            case DOCUMENTED -> names(
                    Objects.requireNonNull(node.lastPart()), isThorough, context.documented(true));
            default -> statements.walk(node, context);
        }
    }

    /** The names among arguments and indices. One that is called there is meant to exist. */
    private void operands(@Nullable Node first, Context context) {
        for (Node part = first; part != null; part = part.nextPart()) {
            if (Nodes.isName(part) || part.kind() == Kind.QUOTE) {
                names(part, false, context);
            } else {
                operands(part.part(part.kind() == Kind.CALL ? 1 : 0), context);
            }
        }
    }
}
