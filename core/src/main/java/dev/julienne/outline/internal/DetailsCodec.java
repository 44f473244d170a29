package dev.julienne.outline.internal;

import dev.julienne.outline.Declaration;
import dev.julienne.outline.Method;
import dev.julienne.outline.TypeDeclaration;
import dev.julienne.outline.TypeTree;
import dev.julienne.text.internal.Packed;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of {@link OutlineCodec} for a declaration's {@link Details}. */
final class DetailsCodec {
    private static final TypeTree.Sort[] TREE_SORTS = TypeTree.Sort.values();

    private DetailsCodec() {}

    static void write(Declaration declaration, Packed.Writer out) {
        Method method = declaration.method();
        out.flag(method != null);
        if (method != null) {
            write(method, out);
        }
        TypeDeclaration type = declaration.type();
        out.texts(declaration.alias()).flag(type != null);
        if (type != null) {
            write(type, out);
        }
        writeOptional(declaration.value(), out);
    }

    static Details read(Packed.Reader in) {
        return new Details(in.flag() ? method(in) : null, in.texts(), in.flag() ? type(in) : null,
                optionalTree(in));
    }

    private static void write(Method method, Packed.Writer out) {
        out.number(method.least()).number(method.most()).texts(method.names());
        write(method.argumentTypes(), out);
        writeOptional(method.selfType(), out);
        write(method.typeParameters(), out);
        write(method.keywordTypes(), out.texts(method.keywords()));
        out.texts(method.requiredKeywords()).texts(method.literalKeywords())
                .flag(method.takesAnyKeyword()).flag(method.isExact()).flag(method.constructs());
    }

    private static Method method(Packed.Reader in) {
        return new Method(in.number(), in.number(), in.texts(), trees(in), optionalTree(in),
                trees(in), in.texts(), trees(in), in.texts(), in.texts(), in.flag(), in.flag(),
                in.flag());
    }

    private static void write(TypeDeclaration type, Packed.Writer out) {
        write(type.parameters(), out.choice(type.sort()));
        write(type.supertype(), out);
        out.number(type.fields().size());
        for (TypeDeclaration.Field field : type.fields()) {
            write(field.type(), out.text(field.name()));
            out.flag(field.hasDefault());
        }
        out.flag(type.hasInnerConstructors()).flag(type.isFullyRead()).texts(type.macros());
    }

    private static TypeDeclaration type(Packed.Reader in) {
        return new DeclaredType(in.choice(TypeDeclaration.Sort.values()), trees(in), tree(in),
                fields(in), in.flag(), in.flag(), in.texts());
    }

    private static List<TypeDeclaration.Field> fields(Packed.Reader in) {
        TypeDeclaration.Field[] fields = new TypeDeclaration.Field[in.number()];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = new DeclaredType.DeclaredField(in.text(), tree(in), in.flag());
        }
        return List.of(fields);
    }

    private static void writeOptional(@Nullable TypeTree tree, Packed.Writer out) {
        out.flag(tree != null);
        if (tree != null) {
            write(tree, out);
        }
    }

    private static @Nullable TypeTree optionalTree(Packed.Reader in) {
        return in.flag() ? tree(in) : null;
    }

    private static void write(List<TypeTree> trees, Packed.Writer out) {
        out.number(trees.size());
        for (int i = 0; i < trees.size(); i++) {
            write(trees.get(i), out);
        }
    }

    private static List<TypeTree> trees(Packed.Reader in) {
        int count = in.number();
        if (count == 0) {
            return List.of();
        }
        TypeTree[] trees = new TypeTree[count];
        for (int i = 0; i < count; i++) {
            trees[i] = tree(in);
        }
        return List.of(trees);
    }

    private static void write(TypeTree tree, Packed.Writer out) {
        boolean isAny = tree.equals(TypeTree.ANY);
        out.flag(isAny);
        if (!isAny) {
            write(tree.children(), out.choice(tree.sort()).texts(tree.path()));
        }
    }

    private static TypeTree tree(Packed.Reader in) {
        return in.flag() ? TypeTree.ANY : TypeTree.of(in.choice(TREE_SORTS), in.texts(), trees(in));
    }
}
