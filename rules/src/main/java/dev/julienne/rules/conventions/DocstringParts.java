package dev.julienne.rules.conventions;

import dev.julienne.docs.Block;
import dev.julienne.docs.Docstring;
import dev.julienne.docs.Doctest;
import dev.julienne.docs.Fence;
import dev.julienne.outline.Declaration;
import dev.julienne.pkg.Located;
import dev.julienne.pkg.PackageView;
import java.util.List;

/** Tells which of the conventional parts a docstring has. */
public final class DocstringParts {
    private DocstringParts() {}

    /** An interpolation such as {@code $(SIGNATURES)} counts, as it does for the rules. */
    public static boolean hasSignature(Docstring docstring) {
        DocstringHead head = new DocstringHead(docstring);
        List<Block> blocks = docstring.markdown().blocks();
        if (blocks.isEmpty() || head.signature() != null) {
            return !blocks.isEmpty();
        }
        Block first = blocks.get(0);
        return docstring.text().charAt(first.start()) == Docstring.INTERPOLATION
                ? head.isAbbreviation(first.start())
                : first.type() == Block.Type.PARAGRAPH && head.standsForSignature(first);
    }

    /** Whether a template of DocStringExtensions gives this docstring a signature. */
    public static boolean hasTemplate(Located<Declaration> documented, PackageView pkg) {
        Declaration.Sort sort = documented.entry().sort();
        boolean isMacro = sort == Declaration.Sort.MACRO;
        return (isMacro || sort == Declaration.Sort.FUNCTION)
                && DocStringExtensions.hasTemplate(documented.module(), isMacro, pkg);
    }

    /** A session, a fence of Julia, or any code under an Examples header; not the signature. */
    public static boolean hasExample(Docstring docstring) {
        Block signature = new DocstringHead(docstring).signature();
        boolean isAmongExamples = false;
        for (Block block : docstring.markdown().allBlocks()) {
            Block.Type type = block.type();
            if (type == Block.Type.HEADER) {
                isAmongExamples = Headings.EXAMPLES.equals(Headings.standardTitle(block.content()));
            } else if ((type == Block.Type.FENCED_CODE || type == Block.Type.INDENTED_CODE)
                    && !block.equals(signature) && (isAmongExamples
                            || Fence.holdsJulia(block.info())
                            || block.content().contains(Doctest.PROMPT))) {
                return true;
            }
        }
        return false;
    }
}
