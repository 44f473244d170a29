package dev.julienne.rules.methods;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Method;
import dev.julienne.outline.TypeTree;
import dev.julienne.outline.Use;
import dev.julienne.pkg.Answer;
import dev.julienne.pkg.Global;
import dev.julienne.pkg.JuliaModule;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.Meaning;
import dev.julienne.pkg.PackageView;
import dev.julienne.pkg.Program;
import dev.julienne.pkg.Reason;
import dev.julienne.pkg.Role;
import dev.julienne.rule.RuleContext;
import dev.julienne.rules.internal.Repository;
import dev.julienne.rules.internal.Resolved;
import dev.julienne.rules.internal.Sources;
import dev.julienne.scope.Reference;
import dev.julienne.scope.Scope;
import dev.julienne.syntax.NameCharacters;
import dev.julienne.view.FunctionDefinition;
import dev.julienne.view.Nodes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the function that a new one in a module was probably meant to extend. */
final class IntendedFunction {
    /**
     * Julia's syntax and its own generic code call these, so a namesake is never reached. Each has
     * the most arguments that such a call passes.
     */
    private static final Map<String, Integer> PROTOCOLS = Map.ofEntries(Map.entry("IndexStyle", 1),
            Map.entry("axes", 2), Map.entry("convert", 2), Map.entry("eltype", 1),
            Map.entry("firstindex", 2), Map.entry("getindex", Integer.MAX_VALUE),
            Map.entry("getproperty", 2), Map.entry("hash", 2), Map.entry("isequal", 2),
            Map.entry("in", 2),
            Map.entry("isless", 2), Map.entry("iterate", 2), Map.entry("lastindex", 2),
            Map.entry("length", 1), Map.entry("promote_rule", 2), Map.entry("propertynames", 2),
            Map.entry("setindex!", Integer.MAX_VALUE), Map.entry("setproperty!", 3),
            Map.entry("show", 3), Map.entry("showerror", 3), Map.entry("similar", 3),
            Map.entry("size", 2));
    /** Base's other functions that a collection or a number is expected to have. */
    private static final Set<String> INTERFACES = Set.of("append!", "copy", "delete!", "empty!",
            "haskey", "isapprox", "isempty", "isone", "iszero", "keys", "keytype", "ndims", "one",
            "pop!", "push!", "values", "valtype", "zero");

    private final RuleContext context;
    private final PackageView pkg;
    private final Located<Declaration> definition;
    private final JuliaModule module;
    private final String name;

    IntendedFunction(Located<Declaration> definition, RuleContext context) {
        this.context = context;
        this.definition = definition;
        pkg = context.pkg();
        module = definition.module();
        name = definition.entry().name();
    }

    /** Spares most methods the search: a function that is used, and has no namesake, is wanted. */
    static boolean mayExist(Located<Declaration> definition, PackageView pkg) {
        String name = definition.entry().name();
        JuliaModule module = definition.module();
        return PROTOCOLS.containsKey(name) || !NameCharacters.isStart(name.codePointAt(0))
                || !pkg.uses(module, name, Use.READ) || pkg.role() == Role.EXTENSION
                || pkg.program().declarationsNamed(name).size() > module.declarations(name).size();
    }

    /** Null if the new function may be wanted. */
    @Nullable Global find() {
        if (pkg.role() == Role.EXTENSION) {
            Global extended = inPackage();
            if (extended != null) {
                return isUnused() && !mayBeCalledOnExtension(extended) ? extended : null;
            }
        }
        Meaning hidden = pkg.knowledge().meaningWithoutOwn(module, name);
        Global visible = hidden.isDefined() ? hidden.global() : null;
        if (visible != null && visible.owner().isStandard()) {
            return Ownership.hasOwnType(definition, pkg) && (isExportedRival(visible)
                    || (!isDocumented() && wasMeantToExtend(visible))) ? visible : null;
        } else if (module.isPublic(name) || mayBeRead() || isDocumented()) {
            return null;
        }
        Global related = visible != null ? visible : inPackage();
        return related != null && implementsInterfaceOf(related.owner()) && takesAsMany(related)
                && !isReachedFromOutside() ? related : null;
    }

    /** Its users get two functions under one name, which both have methods for the same type. */
    private boolean isExportedRival(Global standard) {
        return module.exportedNames().contains(name) && standsBesideExtension(standard);
    }

    private boolean wasMeantToExtend(Global standard) {
        if (standsBesideExtension(standard)) {
            return isUnused() && !isReachedFromOutside();
        } else if (pkg.uses(module, name, Use.MEMBER)) {
            // Whoever writes `Base.show` knows that the two differ.
            return false;
        } else if (!NameCharacters.isStart(name.codePointAt(0))) {
            // A method for Julia's types alone would be piracy, so it is meant to stand apart.
            return module.declarations(name).stream().allMatch(
                    it -> it.entry().method() == null || Ownership.hasOwnType(it, pkg));
        }
        Method method = Objects.requireNonNull(definition.entry().method());
        boolean isProtocol = method.least() <= PROTOCOLS.getOrDefault(name, -1);
        boolean isDeadInterface = INTERFACES.contains(name) && !module.isPublic(name)
                && !mayBeRead() && dispatchesFirstOnOwnType();
        return (isProtocol ? isUnused() : isDeadInterface) && !isReachedFromOutside();
    }

    private boolean dispatchesFirstOnOwnType() {
        List<List<String>> names = new ArrayList<>();
        firstType(definition).collectNames(names);
        return !names.isEmpty() && Ownership.isOwn(pkg.lookup(module, names.get(0)).global(), pkg);
    }

    /** A family of methods beside the extension would be a function of its own on purpose. */
    private boolean standsBesideExtension(Global visible) {
        for (Located<Declaration> other : module.declarations(name).size() == 1
                ? pkg.declarationsOf(visible) : List.<Located<Declaration>>of()) {
            if (other.module().equals(module) && firstType(other).equals(firstType(definition))
                    && !firstType(other).equals(TypeTree.ANY)) {
                return true;
            }
        }
        return false;
    }

    private static TypeTree firstType(Located<Declaration> located) {
        Method method = located.entry().method();
        return method == null || method.argumentTypes().isEmpty()
                ? TypeTree.ANY : method.argumentTypes().get(0);
    }

    /** The function of this name in another module of the package, if there is just one. */
    private @Nullable Global inPackage() {
        Global found = null;
        for (Located<Declaration> other : pkg.sourcePrograms().isEmpty()
                ? List.<Located<Declaration>>of()
                : pkg.sourcePrograms().get(0).declarationsNamed(name)) {
            Global function = other.entry().sort() == Declaration.Sort.FUNCTION
                    && other.entry().definesName() && !other.module().equals(module)
                    ? pkg.subjectOf(other) : null;
            if (function != null && function.owner().equals(other.module())) {
                if (found != null && !found.equals(function)) {
                    return null;
                }
                found = function;
            }
        }
        return found;
    }

    /**
     * Two modules may just have the same idea for a name. But not if this file extends another of
     * that module's functions for a type of this module, which this method takes too.
     */
    private boolean implementsInterfaceOf(JuliaModule other) {
        Set<Global> types = typesFromHere(definition);
        if (types.isEmpty()) {
            return false;
        }
        for (Located<Declaration> located : pkg.entries(Declaration.class)) {
            Global function = located.entry().method() == null ? null : pkg.subjectOf(located);
            if (function != null && function.owner().equals(other)
                    && !Collections.disjoint(types, typesFromHere(located))) {
                return true;
            }
        }
        return false;
    }

    private Set<Global> typesFromHere(Located<Declaration> located) {
        Set<Global> types = new HashSet<>();
        for (List<String> path : Objects.requireNonNull(located.entry().method()).typeNames()) {
            Global type = pkg.lookup(located.module(), path).global();
            if (type != null && type.owner().equals(module)) {
                types.add(type);
            }
        }
        return types;
    }

    private boolean takesAsMany(Global function) {
        int count = Objects.requireNonNull(definition.entry().method()).least();
        List<Method> methods = Resolved.methodsOf(function, pkg);
        return methods.isEmpty() ? !function.owner().declarations(function.name()).isEmpty()
                : methods.stream().anyMatch(method -> method.takes(count));
    }

    private boolean isDocumented() {
        return pkg.isDocumented(new Global(module, name));
    }

    /** A package may fetch its extension as a value, and call the function on that. */
    private boolean mayBeCalledOnExtension(Global extended) {
        Program source = pkg.sourcePrograms().get(0);
        boolean hasMethods = extended.owner().declarations(name).stream()
                .anyMatch(it -> it.entry().method() != null);
        return hasMethods && (source.uses("get_extension", Use.MEMBER)
                || source.uses("get_extension", Use.READ) || isReachedFromOutside());
    }

    /** A macro that is not given the name is unlikely to call a function of this module by it. */
    private boolean mayBeRead() {
        Answer isUsed = pkg.knowledge().isUsed(module, name);
        Reason doubt = isUsed.reason();
        return isUsed.isYes() || (doubt != null && (doubt.isSpecific() || doubt.isUnreadCode()));
    }

    /** Whether nothing in the module reads the name, but for its own methods. */
    private boolean isUnused() {
        if (!pkg.knowledge().isUsed(module, name).isYes()) {
            return !mayBeRead();
        }
        for (Path file : pkg.program().files()) {
            if (!file.equals(pkg.file()) && pkg.program().outline(file).uses().stream()
                    .anyMatch(uses -> (uses.getOrDefault(name, 0) & Use.READ.bit()) != 0)) {
                return false;
            }
        }
        for (Reference reference : context.scopes().referencesTo(name)) {
            if (reference.role().reads() && reference.binding().isGlobal()
                    && !isInOwnMethod(reference.scope())) {
                return false;
            }
        }
        return true;
    }

    private boolean isInOwnMethod(Scope inner) {
        for (Scope scope = inner; scope != null; scope = scope.parent()) {
            FunctionDefinition method = FunctionDefinition.of(scope.node());
            if (method != null && Nodes.path(method.signature().callee()).equals(List.of(name))) {
                return true;
            }
        }
        return false;
    }

    /** Whether any file of the repository takes it from its module, or from an alias of that. */
    private boolean isReachedFromOutside() {
        Set<Path> files = new LinkedHashSet<>(pkg.program().files());
        files.addAll(Repository.of(context).files());
        Set<String> prefixes = new HashSet<>();
        for (Path file : files) {
            prefixes.addAll(Sources.mentionsIn(file, context).modulesOf(name));
        }
        for (String prefix : prefixes) {
            if (prefix.equals(module.name()) || files.stream().anyMatch(
                    file -> Sources.mentionsIn(file, context).renames(module.name(), prefix))) {
                return true;
            }
        }
        return false;
    }
}
