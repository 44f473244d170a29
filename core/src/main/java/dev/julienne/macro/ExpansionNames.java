package dev.julienne.macro;

import dev.julienne.macro.internal.NamePatterns;
import dev.julienne.syntax.Kind;
import dev.julienne.syntax.Node;
import dev.julienne.syntax.internal.FlatTree;
import dev.julienne.view.Call;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.MacroCall;
import dev.julienne.view.Nodes;
import dev.julienne.view.Parameter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the names that a macro's expansion may define or use where it is called, beyond those in
 * its arguments. Such a name stands in a quote of the body, is a symbol there, or is made by {@code
 * Symbol}. Hygiene keeps it from the caller unless it is escaped or declared. A function or a
 * constant that cannot be read may give any name.
 */
final class ExpansionNames {
    /** Base's, none of which gives a name that it was not given. */
    private static final Set<String> NAMELESS = Set.of(("Expr QuoteNode LineNumberNode GlobalRef"
            + " quot isexpr remove_linenums! gensym __source__ __module__ nothing VERSION end begin"
            + " string String repr sprint show_unquoted print println join lowercase uppercase"
            + " lowercasefirst uppercasefirst titlecase replace split strip startswith endswith"
            + " occursin length isempty first last only push! pushfirst! append! prepend! insert!"
            + " pop! popfirst! deleteat! map map! foreach filter filter! any all collect copy"
            + " deepcopy vcat reverse enumerate zip pairs keys values haskey get findfirst findall"
            + " count ntuple tuple eachindex in isa typeof isnothing isequal error throw dirname"
            + " basename joinpath ArgumentError AssertionError ErrorException Any Dict Set Pair"
            + " Tuple Vector Int Bool Float64 AbstractString Number Integer Module")
            .split(" ", -1));
    private static final Set<String> BASE_MODULES = Set.of("Base", "Core", "Meta");
    /** The heads of expressions whose names hygiene leaves alone. */
    private static final Set<String> DECLARING = Set.of("const", "global", "struct", "abstract",
            "primitive", "module", "macro", "function", "export", "toplevel");
    /** The heads of expressions that may bring any name. */
    private static final Set<String> LOADING = Set.of("using", "import", "macrocall");
    /** A macro that needs more of its file's functions is taken for unknown. */
    private static final int MOST_HELPERS = 20;

    private final FunctionDefinition macro;
    private final Set<Trait> traits;
    private final QuotedNames quoted = new QuotedNames();
    /** The symbols of the body, and the patterns of those that it makes. */
    private final Set<String> made = new HashSet<>();
    private final Set<String> followed = new HashSet<>();
    private final Set<String> unchangedArguments = new HashSet<>();
    private Set<String> locals = Set.of();
    private boolean escapesOwnCode;
    private boolean declares;
    private boolean isOpaque;

    private ExpansionNames(FunctionDefinition macro, Set<Trait> traits) {
        this.macro = macro;
        this.traits = traits;
    }

    /** Adds to {@code traits} what it learns of exports. */
    static ExpansionNames of(FunctionDefinition macro, Set<Trait> traits) {
        ExpansionNames names = new ExpansionNames(macro, traits);
        Set<String> assigned = QuotedNames.boundIn(macro.body());
        for (Parameter parameter : macro.signature().positional()) {
            if (parameter.name() != null && !assigned.contains(parameter.name())) {
                names.unchangedArguments.add(parameter.name());
            }
        }
        names.function(macro);
        if (names.quoted.exports) {
            traits.add(Trait.MAY_EXPORT);
        }
        if (names.quoted.exports || names.declares || !names.quoted.declared.isEmpty()) {
            traits.remove(Trait.MARKS_PUBLIC);
        }
        return names;
    }

    /** Whether a function is one of Base's that leave a module as it is. */
    static boolean onlyLooks(String function) {
        return NAMELESS.contains(function) || function.equals("isdefined");
    }

    Set<String> defined() {
        if (isOpaque || quoted.isOpaque) {
            return Set.of(NamePatterns.ANY);
        }
        Set<String> names = new HashSet<>(quoted.declared);
        if (escapes()) {
            names.addAll(quoted.bound);
        }
        if (escapes() || declares || quoted.declares) {
            names.addAll(made);
        }
        return names;
    }

    Set<String> used() {
        if (isOpaque || quoted.isOpaque) {
            return Set.of(NamePatterns.ANY);
        }
        Set<String> names = new HashSet<>();
        if (escapes()) {
            names.addAll(quoted.mentioned);
            names.addAll(made);
        }
        return names;
    }

    private boolean escapes() {
        return escapesOwnCode || quoted.escapes;
    }

    private void function(FunctionDefinition function) {
        Set<String> outer = locals;
        locals = QuotedNames.boundIn(function.node());
        locals.remove(function.name());
        for (Parameter parameter : function.signature().parameters()) {
            code(parameter.defaultValue());
        }
        code(function.body());
        locals = outer;
    }

    /** Code that runs when the macro is expanded. */
    private void code(@Nullable Node node) {
        if (node == null || isOpaque) {
            return;
        }
        switch (node.kind()) {
            case QUOTE, QUOTE_BLOCK -> quote(node);
            case IDENTIFIER, VAR_NAME -> value(node);
            case FIELD -> field(node);
            case CALL, DOT_CALL -> call(Objects.requireNonNull(Call.of(node)));
            case MACRO_CALL -> macroCall(node);
            case ASSIGNMENT -> parts(Nodes.isName(node.part(0)) ? node.part(1) : node.part(0));
            case TYPED -> code(node.part(1) == null ? null : node.part(0));
            case BINARY -> comparison(node);
            case STRING_MACRO -> { }
            default -> parts(node.part(0));
        }
    }

    private void parts(@Nullable Node first) {
        for (Node part = first; part != null; part = part.nextPart()) {
            code(part);
        }
    }

    /** What a value is compared with does not reach the expansion. */
    private void comparison(Node binary) {
        Node operator = binary.operator();
        boolean compares = operator != null && binary.part(2) == null && (operator.is("isa")
                || operator.is("==") || operator.is("===") || operator.is("!=")
                || operator.is("!==") || operator.is("in"));
        if (compares) {
            code(binary.part(0));
        } else {
            parts(binary.part(0));
        }
    }

    private void quote(Node quote) {
        String symbol = Nodes.symbolValue(quote);
        if (symbol != null) {
            QuotedNames.addName(symbol, made);
            return;
        }
        List<Node> splices = new ArrayList<>();
        quoted.read(quote, splices);
        for (Node splice : splices) {
            // `$f(x)` calls a function of the macro's module, and names nothing of the caller's.
            Node outer = splice.parent();
            boolean isCallee = outer != null && outer.kind() == Kind.CALL
                    && splice.equals(outer.part(0)) && Nodes.isName(splice.part(0));
            code(isCallee ? null : splice.part(0));
        }
    }

    private void field(Node field) {
        Node root = field;
        while (root != null && root.kind() == Kind.FIELD) {
            root = root.part(0);
        }
        String owner = root == null ? null : root.name();
        String member = Nodes.lastName(field);
        if (owner != null && member != null && BASE_MODULES.contains(owner)) {
            global(member);
        } else {
            code(root);
        }
    }

    private void value(Node node) {
        String name = node.name();
        if (name != null && !locals.contains(name)) {
            global(name);
        }
    }

    private void global(String name) {
        if (name.equals("esc")) {
            escapesOwnCode = true;
        } else if (name.equals("Symbol")) {
            made.add(NamePatterns.ANY);
        } else if (!NAMELESS.contains(name) && followed.add(name)) {
            follow(name);
        }
    }

    private void follow(String name) {
        unchangedArguments.clear();
        List<FunctionDefinition> methods =
                followed.size() > MOST_HELPERS ? List.of() : methodsNamed(name);
        isOpaque |= methods.isEmpty();
        for (FunctionDefinition method : methods) {
            function(method);
        }
    }

    private List<FunctionDefinition> methodsNamed(String name) {
        FlatTree tree = (FlatTree) macro.node().tree();
        List<FunctionDefinition> methods = new ArrayList<>();
        for (Kind kind : List.of(Kind.FUNCTION, Kind.SHORT_FUNCTION)) {
            for (int id : tree.idsOf(kind)) {
                int head = tree.firstPart(id);
                FunctionDefinition method =
                        head != FlatTree.NONE && tree.is(tree.firstToken(head), name)
                                ? FunctionDefinition.of(tree.node(id)) : null;
                if (method != null && name.equals(method.name()) && method.body() != null) {
                    methods.add(method);
                }
            }
        }
        return methods;
    }

    private void call(Call call) {
        Node first = call.callee().nextPart();
        String head = Nodes.symbolValue(first);
        switch (Objects.requireNonNullElse(call.name(), "")) {
            case "esc" -> {
                String escaped = first == null ? null : first.name();
                escapesOwnCode |= escaped == null || !unchangedArguments.contains(escaped);
                parts(first);
            }
            case "Symbol" -> QuotedNames.add(pattern(first), made);
            case "isexpr", "isa" -> code(first);
            case "Expr" -> {
                expression(head);
                parts(head == null || first == null ? first : first.nextPart());
            }
            default -> parts(call.callee());
        }
    }

    /** A head that is computed is taken to be that of an argument, which is being rebuilt. */
    private void expression(@Nullable String head) {
        if (head == null) {
            return;
        }
        escapesOwnCode |= head.equals("escape");
        declares |= DECLARING.contains(head);
        if (head.equals("macro")) {
            made.add(QuotedNames.ANY_MACRO);
        }
        isOpaque |= LOADING.contains(head);
        if (head.equals("export") || head.equals("public")) {
            traits.add(head.equals("export") ? Trait.MAY_EXPORT : Trait.MARKS_PUBLIC);
        }
    }

    private void macroCall(Node node) {
        MacroCall call = MacroCall.of(node);
        Macro known = call == null ? null : Macros.STANDARD.of(call);
        if (call == null || known == null || known.has(Treatment.TOP_LEVEL)
                || known.has(Treatment.UNKNOWN)) {
            isOpaque = true;
            return;
        }
        for (Node argument : call.arguments()) {
            code(Macros.STANDARD.treatment(call, argument).isCode() ? argument : null);
        }
    }

    /** What the arguments of {@code Symbol} spell, with {@code *} for each part that varies. */
    private static String pattern(@Nullable Node first) {
        StringBuilder pattern = new StringBuilder();
        for (Node part = first; part != null; part = part.nextPart()) {
            Call call = Call.of(part);
            String symbol = Nodes.symbolValue(part);
            String text = part.kind() == Kind.STRING_TEXT ? part.text() : symbol != null ? symbol
                    : part.kind() == Kind.STRING ? pattern(part.part(0))
                    : call != null && call.calls("string") ? pattern(call.callee().nextPart())
                    : NamePatterns.ANY;
            pattern.append(text.indexOf('\\') < 0 ? text : NamePatterns.ANY);
        }
        return pattern.toString();
    }
}
