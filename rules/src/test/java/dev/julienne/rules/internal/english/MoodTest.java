package dev.julienne.rules.internal.english;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MoodTest {
    private final Mood mood = new Mood(List.of(), List.of());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Returns the sum. | Return the sum.
        returns the sum. | return the sum.
        Copies `x`. | Copy `x`.
        Unties the knot. | Untie the knot.
        Flushes `io`. | Flush `io`.
        Caches the result. | Cache the result.
        Zeroes the buffer. | Zero the buffer.
        Undoes the change. | Undo the change.
        Does nothing. | Do nothing.
        Disposes of `x`. | Dispose of `x`.
        Reorthogonalises the basis. | Reorthogonalise the basis.
        Sparsifies `A`. | Sparsify `A`.
        Pretty-prints `x`. | Pretty-print `x`.
        Unmarks nodes. | Unmark nodes.
        Recursively multiplies `x`. | Recursively multiply `x`.
        Lazily and safely reads `io`. | Lazily and safely read `io`.
        Internally, uses a heap. | Internally, use a heap.
        Returning the sum. | Return the sum.
        Stripping the blanks. | Strip the blanks.
        Scaling and shifting `x`. | Scale and shift `x`.
        Sorts and returns `v`. | Sort and return `v`.
        Parses, checks and then runs `s`. | Parse, check and then run `s`.
        Reads `x`, scales the rows and returns them. | Read `x`, scale the rows and return them.
        Times the call. | Time the call.
        Gets/sets the flag. | Get/set the flag.
        Sorts `v` and stores it in `w`. | Sort `v` and store it in `w`.
        Samples from `d` and returns the draw. | Sample from `d` and return the draw.
        Returns the rows and weights of `A`. | Return the rows and weights of `A`.
        Returns the keys and values. | Return the keys and values.
        Returns a task that runs `f`. | Return a task that runs `f`.
        Returns 1 if it fits, and returns 0 if not. | Return 1 if it fits, and return 0 if not.
        Tests whether it is set and has gaps. | Test whether it is set and has gaps.
        Groups rows by key. | Group rows by key.
        Maps x to y. | Map x to y.
        Picks based on `r` a corner. | Pick based on `r` a corner.
        Counts nonzero entries. | Count nonzero entries.
        Loops over all cells. | Loop over all cells.
        Sets seed for the generator. | Set seed for the generator.
        Creating new nodes. | Create new nodes.
        (Internal) Returns the sum. | (Internal) Return the sum.
        Calls `f and returns`. | Call `f and returns`.
        This returns the sum. | Return the sum.
        It simply sorts and returns `v`. | Simply sort and return `v`.
        This routine will sort `v`. | Sort `v`.
        Will return the sum. | Return the sum.
        Given a tray, computes the time. | Given a tray, compute the time.
        Given `a`, `b` and `c`, this function adds them. | Given `a`, `b` and `c`, add them.
        Given `x` returns the sum. | Given `x` return the sum.
        If `x` is empty, then throws an error. | If `x` is empty, then throw an error.
        Return the tray and updates the oven. | Return the tray and update the oven.
        Sort and returns `v`. | Sort and return `v`.
        Returns 1 if it fits. If not, returns 0. | Return 1 if it fits. If not, return 0.
        Returns 1 if it fits. Otherwise it returns 0. | Return 1 if it fits. Otherwise return 0.
        Checks if `x` fits; if not, throws an error. | Check if `x` fits; if not, throw an error.
        Returns the sum. Also works on sets. | Return the sum. Also works on sets.
        """)
    void rewrites(String sentence, String expected) {
        StringBuilder text = new StringBuilder(sentence);
        List<WordEdit> rewrite = mood.wrongSummary(sentence).rewrite();
        for (int i = rewrite.size() - 1; i >= 0; i--) {
            text.replace(rewrite.get(i).start(), rewrite.get(i).end(), rewrite.get(i).text());
        }
        assertEquals(expected, text.toString());
        assertNull(mood.wrongOpening(expected));
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "Is true for a leaf.", "Equals the sum.", "Does not copy `x`.", "Allows you to skip it.",
        "Calls itself twice.", "Frobs the widget.", "Sorts `v` and is stable.",
        "Sorts `v` and may allocate.", "Sorts `v` but doesn't copy it.", "Reads `x` and frobs it.",
        "Returns a task that reads `x` and writes it.", "Takes `x` and maps to `y`.",
        "Reads `x` and, if needed, converts it.", "Returns code that, when run, returns `x`.",
        "Also works on sets.", "Works on sets.", "Also sorts the keys.", "This is a helper.",
        "Returns 1 if `x` fits, otherwise it returns 0.", "Computes the weights and returns.",
        "Gives the weights and returns for each day.", "If `f` fails on `x`, it returns 0.",
        "Returns 1 if it fits. If not, is zero.", "Will not copy `x`.",
        "`trunc(x)` returns the nearest integer.", "Computes the density, times the volume.",
        "Computes the density, times the volume, and returns it.", "Adds `a` and times the rest.",
        "Returns the rows, values the user gave.", "Returns the names and types the user gave.",
        "Returns the hits and misses the cache had.",
    })
    void offersNoFixThatCouldBreakTheSentence(String sentence) {
        assertEquals(List.of(), mood.wrongSummary(sentence).rewrite());
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "", "Return the sum.", "Apply `f`.", "Pass the value.", "Alias the name.",
        "Focus the pane.",
        "Bring the task back.", "String the beads.", "Samples of the chain.", "Weights for `x`.",
        "Options the solver accepts.", "Coordinates in the chart.", "Tests are run in order.",
        "Updates to the cache are atomic.", "Returns: the sum.", "Is `x` a leaf?",
        "Mapping between two models.", "Using the basis, compute it.", "Calling `f` throws.",
        "Taking `x` as the origin, compute it.", "Setting `x` is enough.", "Always the same.",
        "Not-equals operator.", "Greater-than-or-equals comparison.", "Candidates for removal.",
        "`returns` the sum.", "sums(x) is short for it.", "Plus the rest.",
        "Checks performed before a run.", "Calls made by `f`.", "Weights `w` for the fit.",
        "Bounds checking for `A`.", "Samples available so far.", "Sorting algorithm for `v`.",
        "For a tray, return the weights and returns of each loaf.", "This function returns `x`.",
        "Given nodes, weights `w` and a rule, compute the sum.", "Like `f`, but returns a copy.",
        "Return a task that reads `x` and writes the result.", "Will it fit?",
        "Given `x`, `f(x)` returns the sum.", "Given the density, times the volume, find the mass.",
        "Given a function that reads `x`, sorts the keys and stops, call it.",
        "Test if `f` reads `x` and writes the result.", "Return the keys and values `v`.",
    })
    void staysSilent(String sentence) {
        assertNull(mood.wrongOpening(sentence));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        A helper function for baking. | true
        Internal helper to bake. | true
        Sum of the weights. | true
        Alias for `bake`. | true
        In-place version of `bake`. | true
        Sum the weights. | false
        Search for `x`. | false
        Frob the widget. | false
        Returns the sum. | false
        For each tray, bake it. | false
        """)
    void tellsANounPhraseFromAnOrder(String sentence, boolean noun) {
        assertEquals(noun, mood.opensWithNoun(sentence));
    }

    @Test
    void takesVerbsAndExceptionsFromTheConfiguration() {
        Mood configured = new Mood(List.of("frob"), List.of("Returns"));
        assertEquals("Frob", configured.wrongOpening("Frobs widgets.").imperative());
        assertNull(configured.wrongOpening("Returns the sum."));
    }

    @Test
    void knowsEveryListedVerbInBothMoods() {
        for (String verb : VerbLists.VERBS.toString().split("\\s+")) {
            assertNull(mood.wrongOpening(verb + " the value."), verb);
            String third = verb.equals("have") ? "has"
                : verb.matches(".*[^aeiou]y") ? verb.replaceAll("y$", "ies")
                : verb.matches(".*(s|x|z|ch|sh|[^o]o)") ? verb + "es" : verb + "s";
            assertNotNull(mood.wrongOpening(third + " the value."), third);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        Add it. Then stop. | Add it.
        Add `a. b` now. More | Add `a. b` now.
        Add it, e.g. twice. More | Add it, e.g. twice.
        Use [a. b](c. d) here. More | Use [a. b](c. d) here.
        See p. 3 of it. More | See p. 3 of it.
        Add it to p. More | Add it to p.
        Add 1.5 to Base.pi | Add 1.5 to Base.pi
        """)
    void findsTheFirstSentence(String paragraph, String sentence) {
        assertEquals(sentence, paragraph.substring(0, Sentences.firstEnd(paragraph)));
    }
}
