package dev.julienne.outline.internal;

import static dev.julienne.syntax.internal.FlatTree.NONE;

import dev.julienne.macro.Macro;
import dev.julienne.macro.Macros;
import dev.julienne.macro.Trait;
import dev.julienne.macro.Treatment;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.syntax.internal.TokenNames;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a file has something that can add to its outline, so that the walk can skip the rest. */
final class Landmarks {
    /** The functions that load code. The table of macros has the macros that do. */
    private static final List<String> LOADERS =
            List.of("eval", "include", "includet", "include_string", "setglobal!");
    private static final List<Kind> DEFINITIONS = List.of(Kind.FUNCTION, Kind.SHORT_FUNCTION,
            Kind.MACRO, Kind.STRUCT, Kind.ABSTRACT_TYPE, Kind.PRIMITIVE_TYPE, Kind.MODULE,
            Kind.CONST, Kind.GLOBAL, Kind.USING, Kind.IMPORT, Kind.EXPORT, Kind.PUBLIC,
            Kind.DOCUMENTED, Kind.STRING_MACRO);

    private final FlatTree tree;

    // These three hold the first tokens of nodes.
    private final BitSet loaders = new BitSet();
    private final BitSet definitions = new BitSet();
    private final BitSet tests = new BitSet();
    /** The tokens that name one of the file's modules as an argument. */
    private final BitSet handedModules = new BitSet();

    // The same for searching. The second also has the loaders.
    private final int[] sortedLoaders;
    private final int[] sortedLandmarks;

    Landmarks(FlatTree tree, Macros macros) {
        this.tree = tree;
        findNames();
        findImportsInValues(Kind.USING);
        findImportsInValues(Kind.IMPORT);
        // A bare macro name means the same throughout a file.
        TokenNames names = tree.names();
        Macro[] known = new Macro[names.table.size()];
        for (int call : tree.idsOf(Kind.MACRO_CALL)) {
            int token = tree.firstToken(call);
            int name = tree.is(tree.firstPart(call), Kind.MACRO_NAME) ? names.at(token) : NONE;
            Macro macro = name == NONE ? null : known[name];
            if (macro == null) {
                macro = macros.of(tree.node(call));
            }
            if (macro != null && name != NONE) {
                known[name] = macro;
            }
            note(macro, token);
        }
        if (!tests.isEmpty()) {
            for (Kind kind : DEFINITIONS) {
                for (int definition : tree.idsOf(kind)) {
                    if (kind != Kind.STRING_MACRO || !isInert(macros.of(tree.node(definition)))) {
                        definitions.set(tree.firstToken(definition));
                    }
                }
            }
        }
        definitions.or(loaders);
        sortedLoaders = sorted(loaders);
        sortedLandmarks = sorted(definitions);
    }

    private void findNames() {
        TokenNames names = tree.names();
        boolean[] isLoader = new boolean[names.table.size()];
        boolean[] isSought = new boolean[isLoader.length + 1];
        boolean hasAny = false;
        for (String loader : LOADERS) {
            int name = names.table.find(loader);
            if (name != NONE) {
                isLoader[name] = true;
                isSought[name + 1] = true;
                hasAny = true;
            }
        }
        for (int module : tree.idsOf(Kind.MODULE)) {
            if (tree.is(tree.firstPart(module), Kind.IDENTIFIER)) {
                isSought[names.at(tree.firstPart(module)) + 1] = true;
                hasAny = true;
            }
        }
        for (int token = hasAny ? names.next(isSought, 0) : NONE; token != NONE;
                token = names.next(isSought, token + 1)) {
            if (isLoader[names.at(token)]) {
                loaders.set(token);
            } else if (isHanded(token)) {
                handedModules.set(token);
                loaders.set(token);
            }
        }
    }

    /** {@code fill_in(Hooks)} as a statement is there for its effect, perhaps on the module. */
    private boolean isHanded(int module) {
        int call = tree.parent(module);
        int around = tree.is(call, Kind.CALL) ? tree.parent(call) : NONE;
        return tree.is(around, Kind.BLOCK) || around == tree.rootId();
    }

    /** In {@code const OK = try using A; true catch; false end}, the walk must enter the value. */
    private void findImportsInValues(Kind kind) {
        for (int statement : tree.idsOf(kind)) {
            for (int outer = tree.parent(statement); outer != NONE; outer = tree.parent(outer)) {
                if (tree.is(outer, Kind.ASSIGNMENT) || tree.is(outer, Kind.CALL)) {
                    loaders.set(tree.firstToken(statement));
                }
            }
        }
    }

    boolean isHandedModule(Node argument) {
        return argument.kind() == Kind.IDENTIFIER && handedModules.get(FlatTree.idOf(argument));
    }

    private void note(@Nullable Macro macro, int token) {
        if (macro != null && (macro.has(Treatment.TOP_LEVEL) || macro.has(Trait.OWN_MODULE))) {
            loaders.set(token);
        } else if (!isInert(macro)) {
            definitions.set(token);
        } else if (macro != null && macro.has(Trait.TESTS)) {
            tests.set(token);
        }
    }

    /** Whether it defines nothing but what its arguments do as plain code. */
    private static boolean isInert(@Nullable Macro macro) {
        if (macro == null || !macro.definedNames().isEmpty()) {
            return false;
        }
        boolean exports = macro.has(Trait.MAY_EXPORT) || macro.has(Trait.EXPORTS_FIRST)
                || macro.has(Trait.MARKS_PUBLIC);
        boolean defines = macro.has(Treatment.UNKNOWN) || macro.has(Treatment.DEFINE)
                || macro.has(Treatment.DEPRECATED) || macro.has(Treatment.MODULE)
                || macro.has(Treatment.DOCUMENTED);
        return !exports && !defines && !macro.has(Trait.LOADS_PACKAGE);
    }

    boolean hasLoaders() {
        return sortedLoaders.length > 0;
    }

    /** False if the node surely holds no code that loads other code. */
    boolean hasLoaderIn(Node node) {
        return hasLoaders() && holdsAny(FlatTree.idOf(node), sortedLoaders);
    }

    /** Whether it is a test, or a set of them, that defines and loads nothing. */
    boolean isPlainTest(Node call) {
        int id = FlatTree.idOf(call);
        return tests.get(tree.firstToken(id)) && !holdsAny(id, sortedLandmarks);
    }

    private static int[] sorted(BitSet tokens) {
        int[] sorted = new int[tokens.cardinality()];
        for (int i = 0, token = NONE; i < sorted.length; i++) {
            token = tokens.nextSetBit(token + 1);
            sorted[i] = token;
        }
        return sorted;
    }

    private boolean holdsAny(int node, int[] tokens) {
        int found = Arrays.binarySearch(tokens, tree.firstToken(node));
        return found >= 0 || (~found < tokens.length && tokens[~found] <= tree.lastToken(node));
    }
}
