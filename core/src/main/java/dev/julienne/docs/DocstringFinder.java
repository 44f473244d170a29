package dev.julienne.docs;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.macro.Macros;
import dev.julienne.macro.Trait;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.view.MacroCall;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells the strings that Julia attaches as documentation from those that are data. */
final class DocstringFinder {
    private final FlatTree tree;
    /** Null to find only what is laid out, which no configuration changes. */
    private final @Nullable Macros macros;

    private DocstringFinder(FlatTree tree, @Nullable Macros macros) {
        this.tree = tree;
        this.macros = macros;
    }

    static List<Docstring> find(FlatTree tree, @Nullable Macros macros) {
        DocstringFinder finder = new DocstringFinder(tree, macros);
        List<Docstring> found = new ArrayList<>();
        for (int id = tree.tokenCount() + 1, root = tree.rootId(); id < root; id++) {
            if (tree.kind(id) == Kind.STRING) {
                Docstring docstring = finder.classify(id);
                if (docstring != null) {
                    found.add(docstring);
                }
            }
        }
        return found;
    }

    private @Nullable Docstring classify(int string) {
        int parent = tree.parent(string);
        if (parent == NONE) {
            return null;
        }
        return switch (tree.kind(parent)) {
            case DOCUMENTED -> beforeDefinition(string, parent);
            case BLOCK -> isInStructBody(tree, string) ? beforeField(string) : null;
            case MACRO_CALL -> afterDocMacro(string, string);
            case STRING_MACRO -> hasDocPrefix(string, parent) ? prefixed(string, parent) : null;
            default -> null;
        };
    }

    private @Nullable Docstring beforeDefinition(int string, int documented) {
        int target = tree.nextPart(string);
        if (isInStructBody(tree, string)) {
            return beforeField(string);
        }
        if (target == NONE) {
            return null;
        } else if (isKeywordDefinition(target) || !isInForeignMacro(documented, null)) {
            return attach(string, target, string);
        }
        Docstring docstring = macros == null || isInForeignMacro(documented, macros)
                ? null : attach(string, target, string);
        return docstring == null ? null : docstring.withoutLayout();
    }

    /**
     * A struct's strings attach to the next field, even across blank lines and comments, and to
     * nothing else: an inner constructor needs {@code @doc}.
     */
    private @Nullable Docstring beforeField(int string) {
        int field = tree.nextPart(string);
        return isField(field) ? attach(string, field, string) : null;
    }

    /** Of the prefixes, only {@code doc} works on a field with no {@code @doc}. */
    private @Nullable Docstring prefixed(int string, int macro) {
        if (!isInStructBody(tree, string)) {
            return afterDocMacro(string, macro);
        }
        int field = tree.nextPart(macro);
        boolean attached = tree.is(tree.firstPart(macro), "doc") && isField(field);
        return attached ? attach(string, field, macro) : null;
    }

    static boolean isInStructBody(FlatTree tree, int string) {
        int outer = tree.parent(string);
        if (tree.kind(outer) == Kind.DOCUMENTED || tree.kind(outer) == Kind.STRING_MACRO) {
            outer = tree.parent(outer);
        }
        return tree.kind(outer) == Kind.BLOCK && tree.kind(tree.parent(outer)) == Kind.STRUCT;
    }

    private @Nullable Docstring afterDocMacro(int string, int argument) {
        int call = tree.parent(argument);
        if (call == NONE || tree.kind(call) != Kind.MACRO_CALL) {
            return null;
        }
        int name = tree.firstPart(call);
        int target = tree.nextPart(argument);
        boolean attached = tree.is(name, "@doc") && tree.nextPart(name) == argument
                && target != NONE && tree.kind(target) != Kind.PARAMETERS;
        return attached ? attach(string, target, call) : null;
    }

    private @Nullable Docstring attach(int string, int target, int first) {
        for (int outer = tree.parent(string); outer != NONE; outer = tree.parent(outer)) {
            if (tree.kind(outer) == Kind.STRING) {
                return null;
            }
        }
        return new Docstring(tree, string, target, tree.start(first));
    }

    private boolean hasDocPrefix(int string, int macro) {
        int prefix = tree.firstPart(macro);
        return (tree.is(prefix, "raw") || tree.is(prefix, "md") || tree.is(prefix, "doc"))
                && tree.nextPart(string) == NONE;
    }

    /** {@code x}, {@code x::T}, and these after {@code const} or a macro, or with a default. */
    private boolean isField(int statement) {
        int id = statement;
        while (id != NONE) {
            switch (tree.kind(id)) {
                case IDENTIFIER, VAR_NAME, INTERPOLATION -> {
                    return true;
                }
                case TYPED, CONST, ASSIGNMENT -> id = tree.firstPart(id);
                case MACRO_CALL -> id = tree.nextPart(tree.firstPart(id));
                default -> {
                    return false;
                }
            }
        }
        return false;
    }

    /** Before {@code function} or {@code struct}, a string is documentation in any macro. */
    private boolean isKeywordDefinition(int id) {
        return switch (tree.kind(id)) {
            case FUNCTION, MACRO, STRUCT, ABSTRACT_TYPE, PRIMITIVE_TYPE, MODULE -> true;
            default -> false;
        };
    }

    /** In {@code @options begin "--jobs" ⏎ default = 4 end}, the string is the macro's data. */
    private boolean isInForeignMacro(int documented, @Nullable Macros running) {
        int inner = documented;
        for (int outer = tree.parent(inner); outer != NONE && tree.kind(outer) != Kind.MODULE;
                outer = tree.parent(outer)) {
            MacroCall call =
                    tree.kind(outer) == Kind.MACRO_CALL ? MacroCall.of(tree.node(outer)) : null;
            if (call != null && Macros.STANDARD.has(call, Trait.TAKES_MODULE)) {
                return false;
            } else if (call != null && !Macros.STANDARD.has(call, Trait.FORMATS_DOCSTRINGS)
                    && (running == null || !running.treatment(call, tree.node(inner)).isCode())) {
                return true;
            }
            inner = outer;
        }
        return false;
    }
}
