package dev.julienne.rules.internal.english;

/** The small words that show how a sentence is built. */
final class FunctionWords {
    /** Words that start the object of a verb, and cannot follow a plural noun. */
    static final WordList DETERMINERS = new WordList("""
        a all an another any both each either every everything his it its itself my no nothing one
        our several some something the their them these this those three two whatever whether your
        """);

    /** Words that follow a verb far more often than a noun: "Rounds up", "Errors if". */
    static final WordList PARTICLES = new WordList("""
        away back down false how if off out together true unless until up
        """);

    /** Words which show that a subject came before them. */
    static final WordList AUXILIARIES = new WordList("""
        are aren't can can't cannot could do don't had have is isn't may might must shall should was
        were will won't would
        """);

    /** Words that open a clause, which may have a subject and verbs of its own. */
    static final WordList SUBORDINATORS = new WordList("""
        although because how if iff once since so that though unless until what when whenever where
        whereas wherever whether which while who whose why
        """);

    /** Words that open what may stand before the main verb: "Given a tray, compute". */
    static final WordList CLAUSE_OPENERS = new WordList("""
        after assuming at based before by depending during for from given if in inside on once
        provided starting under unless upon using when whenever while with within without
        """);

    /** Words that put a second verb beside the first. */
    static final WordList JOINERS = new WordList("""
        and but else or otherwise then yet
        """);

    /** Words that a sentence seldom ends with. */
    static final WordList UNFINISHED = new WordList("""
        a an and are as at be by can for from if in into is its not of on or than that the their to
        when where whether which will with
        """);

    /** Words that are spelled like a verb, and may stand between two quantities. */
    static final WordList OPERATORS = new WordList("equals times");

    /** Words that may follow a noun and a verb alike. */
    static final WordList PREPOSITIONS = new WordList("""
        about across after against along among around as at before between by for from in inside
        into on onto over per through to under using via with within without
        """);

    /** Words without "-ed" that may follow the noun which they describe: "Calls made by". */
    static final WordList AFTER_NOUNS = new WordList("""
        above adjacent below built chosen common drawn equal equivalent found given held kept known
        left like made near necessary present relative relevant seen sent shown similar specific
        taken written
        """);

    /** Adverbs that do not end in "-ly" or "-wise". */
    static final WordList ADVERBS = new WordList("""
        again also always first further in-place inplace instead just maybe never next now often
        only perhaps sometimes still thereby thus
        """);

    /** Words that end in "-s" or "-ing", stand before an object, and are not the main verb. */
    static final WordList NOT_VERBS = new WordList("""
        according afterwards always assuming backwards barring besides concerning considering
        depending during excluding following ignoring including noting perhaps regarding sans
        sometimes starting supposing towards unless upwards using whereas
        """);

    private FunctionWords() {}
}
