package dev.julienne.rules.startup.internal;

import dev.julienne.rule.Rule;
import dev.julienne.rules.code.AssignmentCondition;
import dev.julienne.rules.code.DiscardedValue;
import dev.julienne.rules.code.DuplicateArgument;
import dev.julienne.rules.code.EndlessRecursion;
import dev.julienne.rules.code.ExplicitReturn;
import dev.julienne.rules.code.IdenticalOperands;
import dev.julienne.rules.code.IgnoredStream;
import dev.julienne.rules.code.ImpossibleComparison;
import dev.julienne.rules.code.LoopOverNumber;
import dev.julienne.rules.code.LostAssignment;
import dev.julienne.rules.code.MisleadingPrecedence;
import dev.julienne.rules.code.MisplacedKeywords;
import dev.julienne.rules.code.MissingInclude;
import dev.julienne.rules.code.NewerThanCompat;
import dev.julienne.rules.code.NothingComparison;
import dev.julienne.rules.code.PartialInterpolation;
import dev.julienne.rules.code.RepeatedCondition;
import dev.julienne.rules.code.RepeatedKey;
import dev.julienne.rules.code.SplitMessage;
import dev.julienne.rules.code.SwappedArguments;
import dev.julienne.rules.code.UnreachableCode;
import dev.julienne.rules.code.UnthrownException;
import dev.julienne.rules.code.UnusedTypeParameter;
import dev.julienne.rules.code.VersionDependentSyntax;
import dev.julienne.rules.conventions.DocArguments;
import dev.julienne.rules.conventions.DocBackticks;
import dev.julienne.rules.conventions.DocDoctestRandom;
import dev.julienne.rules.conventions.DocExamples;
import dev.julienne.rules.conventions.DocImperative;
import dev.julienne.rules.conventions.DocPeriod;
import dev.julienne.rules.conventions.DocRepeatsName;
import dev.julienne.rules.conventions.DocSections;
import dev.julienne.rules.conventions.DocSeeAlso;
import dev.julienne.rules.conventions.DocSignature;
import dev.julienne.rules.conventions.DocSignatureArguments;
import dev.julienne.rules.conventions.DocSignatureName;
import dev.julienne.rules.conventions.DocSummary;
import dev.julienne.rules.conventions.DocSummaryVerb;
import dev.julienne.rules.conventions.DocUnclosedFence;
import dev.julienne.rules.conventions.DocUnicodeMath;
import dev.julienne.rules.doclayout.DocLineLength;
import dev.julienne.rules.doclayout.DocQuotes;
import dev.julienne.rules.docstrings.DocArrow;
import dev.julienne.rules.docstrings.DocDetached;
import dev.julienne.rules.docstrings.DocEscape;
import dev.julienne.rules.docstrings.DocInsideFunction;
import dev.julienne.rules.docstrings.DocInterpolation;
import dev.julienne.rules.docstrings.DocMissing;
import dev.julienne.rules.docstrings.DocOnAlias;
import dev.julienne.rules.documenter.DocNotInManual;
import dev.julienne.rules.documenter.DocPageEntry;
import dev.julienne.rules.documenter.DocReference;
import dev.julienne.rules.files.BrokenProject;
import dev.julienne.rules.files.MissingCompat;
import dev.julienne.rules.files.OrphanFile;
import dev.julienne.rules.files.RepeatedInclude;
import dev.julienne.rules.files.UndeclaredDependency;
import dev.julienne.rules.files.UnusedDependency;
import dev.julienne.rules.imports.UnsortedImports;
import dev.julienne.rules.loading.LoadError;
import dev.julienne.rules.methods.OverwrittenMethod;
import dev.julienne.rules.methods.ShadowedFunction;
import dev.julienne.rules.methods.TypePiracy;
import dev.julienne.rules.methods.UnusedKeyword;
import dev.julienne.rules.methods.WrongArguments;
import dev.julienne.rules.names.ImplicitImport;
import dev.julienne.rules.names.PrivateAccess;
import dev.julienne.rules.names.UndefinedExport;
import dev.julienne.rules.names.UndefinedName;
import dev.julienne.rules.names.UnusedImport;
import dev.julienne.rules.notation.AccidentalBlockComment;
import dev.julienne.rules.notation.CommentSpace;
import dev.julienne.rules.notation.DanglingMacro;
import dev.julienne.rules.notation.DanglingOperator;
import dev.julienne.rules.notation.FalseContinuation;
import dev.julienne.rules.notation.LineContinuation;
import dev.julienne.rules.notation.LineLength;
import dev.julienne.rules.notation.RedundantVar;
import dev.julienne.rules.rendering.DocAdmonition;
import dev.julienne.rules.rendering.DocCodeBlock;
import dev.julienne.rules.rendering.DocCodeSpan;
import dev.julienne.rules.rendering.DocEmphasis;
import dev.julienne.rules.rendering.DocLink;
import dev.julienne.rules.rendering.DocList;
import dev.julienne.rules.rendering.DocTable;
import dev.julienne.rules.suppression.UnusedSuppression;
import dev.julienne.rules.types.UnknownField;
import dev.julienne.rules.types.WrongType;
import dev.julienne.rules.types.WrongTypeParameters;
import dev.julienne.rules.variables.BoxedCapture;
import dev.julienne.rules.variables.MaybeUnassigned;
import dev.julienne.rules.variables.SoftScope;
import dev.julienne.rules.variables.UnusedArgument;
import dev.julienne.rules.variables.UnusedVariable;
import dev.julienne.rules.variables.UsedBeforeAssignment;
import java.util.Iterator;
import java.util.List;

/**
 * The rules that the jar offers as services. The engine finds this class by its name, so that
 * {@code lint} need not wait for the jar to be opened.
 */
public final class AllRules implements Iterable<Rule> {
    @Override
    public Iterator<Rule> iterator() {
        List<Rule> rules = List.of(
                new AssignmentCondition(), new DiscardedValue(), new DuplicateArgument(),
                new EndlessRecursion(), new ExplicitReturn(), new IdenticalOperands(),
                new IgnoredStream(), new ImpossibleComparison(), new LoopOverNumber(),
                new LostAssignment(), new MisleadingPrecedence(), new MisplacedKeywords(),
                new MissingInclude(), new NewerThanCompat(), new NothingComparison(),
                new PartialInterpolation(), new RepeatedCondition(), new RepeatedKey(),
                new SplitMessage(), new SwappedArguments(), new UnreachableCode(),
                new UnthrownException(), new UnusedTypeParameter(), new VersionDependentSyntax(),
                new DocArguments(), new DocBackticks(), new DocDoctestRandom(), new DocExamples(),
                new DocImperative(), new DocPeriod(), new DocRepeatsName(), new DocSections(),
                new DocSeeAlso(), new DocSignature(), new DocSignatureArguments(),
                new DocSignatureName(), new DocSummary(), new DocSummaryVerb(),
                new DocUnclosedFence(), new DocUnicodeMath(), new DocLineLength(), new DocQuotes(),
                new DocArrow(), new DocDetached(), new DocEscape(), new DocInsideFunction(),
                new DocInterpolation(), new DocMissing(), new DocOnAlias(), new DocNotInManual(),
                new DocPageEntry(), new DocReference(), new BrokenProject(), new MissingCompat(),
                new OrphanFile(), new RepeatedInclude(), new UndeclaredDependency(),
                new UnusedDependency(), new UnsortedImports(), new LoadError(),
                new OverwrittenMethod(), new ShadowedFunction(), new TypePiracy(),
                new UnusedKeyword(), new WrongArguments(), new ImplicitImport(),
                new PrivateAccess(), new UndefinedExport(), new UndefinedName(), new UnusedImport(),
                new AccidentalBlockComment(), new CommentSpace(), new DanglingMacro(),
                new DanglingOperator(), new FalseContinuation(), new LineContinuation(),
                new LineLength(), new RedundantVar(), new DocAdmonition(), new DocCodeBlock(),
                new DocCodeSpan(), new DocEmphasis(), new DocLink(), new DocList(), new DocTable(),
                new UnusedSuppression(), new UnknownField(), new WrongType(),
                new WrongTypeParameters(), new BoxedCapture(), new MaybeUnassigned(),
                new SoftScope(), new UnusedArgument(), new UnusedVariable(),
                new UsedBeforeAssignment());
        return rules.iterator();
    }
}
