package dev.julienne.syntax.internal;

/** What Julia makes of each character beyond ASCII. Sets are written like {@code "a-dx"}. */
public final class Characters {
    static final int NO_OPERATOR = -1;

    private static final String ARROWS =
            "←→↔↚-↞↠↢-↤↦↩-↬↮↶↷↺-↽⇀⇁⇄⇆⇇⇉⇋-⇐⇒⇔⇚-⇝⇠⇢⇴⇶-⇿⟵-⟷⟹-⟿⤀-⤇⤌-⤑⤔-⤘⤝-⤠⥄-⥈"
            + "⥊⥋⥎⥐⥒⥓⥖⥗⥚⥛⥞⥟⥢⥤⥦-⥭⥰⥷⥺⧴⬰-⭄⭇-⭌￩￫";
    private static final String COMPARISONS =
            "∉-∍∝∥∦∷∺∻∽∾≁-≎≐-≓≖-⊋⊏-⊒⊜⊢⊣⊩⊬⊮⊰-⊷⋍⋐⋑⋕-⋭⋲-⋿⟂⟈⟉⟒⦷⧀⧁⧡⧣-⧥⩦⩧⩪-⩳⩵-⫙⫪⫫"
            + "⫷-⫺";
    private static final String ADDITIVE =
            "¦∔∨∪∸≏⊎⊔-⊖⊞⊟⊻⊽⋎⋓⟇⧺⧻⨈⨢-⨮⨹⨺⩁⩂⩅⩊⩌⩏⩐⩒⩔⩖⩗⩛⩝⩡-⩣";
    private static final String MULTIPLICATIVE =
            "×÷⅋∗-∙∤∧∩≀⊍⊓⊗-⊛⊠⊡⊼⋄⋅⋇⋉-⋌⋏⋒⌿▷⟑⟕-⟗⦸⦼⦾⦿⧶⧷⨇⨝⨟⨰-⨸⨻-⨽⩀⩃⩄⩋⩍⩎⩑⩓⩕⩘⩚⩜⩞-⩠"
            + "⫛";
    private static final String POWERS =
            "↑↓⇵⟰⟱⤈-⤋⤒⤓⥉⥌⥍⥏⥑⥔⥕⥘⥙⥜⥝⥠⥡⥣⥥⥮⥯￪￬";
    private static final String SUFFIXES =
            "²³¹ʰʲʳʷʸˡ-ˣᴬᴮᴰᴱᴳ-ᴺᴼᴾ-ᵃᵇ-ᵉᵍᵏᵐᵒᵖ-ᵘᵛᵝ-ᵪᶜᶠᶥᶦᶫᶰᶸᶻᶿ′-‷⁗⁰ⁱ⁴-₎ₐ-ₓₕ-ₜⱼⱽꜛ-ꜝ";
    /** Symbols that serve as letters, like {@code ∂} and {@code ∑}. */
    private static final String LETTER_SYMBOLS =
            "⁺-⁾₊-₎℘℮⅀-⅄∀∂-∇∎-∑∞-∢∫-∳∿⊤⊥⊾-⋃◸-◿♯⟀⟁⟘⟙⦛-⦴⨀-⨆⨉-⨖⨛⨜゛゜";

    /** The stretches of the basic plane that gained letters or signs in Unicode 14 to 17. */
    private static final String NEWER_LETTERS = "\u0870-\u08D2\u0C3C-\u0C5D\u0CDC-\u0CF3\u0ECE"
            + "\u170D-\u171F\u180F\u1AC1-\u1AFF\u1B4C\u1C89\u1C8A\u1DFA\u20C0-\u20CF\u2427-\u2429"
            + "\u2B96\u2C2F\u2C5F\u2FFC-\u2FFF\u31E4\u31E5\u31EF\u9FFD-\u9FFF\uA7C0-\uA7F4"
            + "\uFBC2-\uFBD2\uFD40-\uFD4F\uFD90\uFD91\uFDC8-\uFDCF\uFDFE\uFDFF";

    private Characters() {}

    /** The {@link Token} code of a one-character operator, or {@link #NO_OPERATOR}. */
    static int operator(int c) {
        return switch (c) {
            case '∈' -> Token.ELEMENT_OF;
            case '−' -> Token.MINUS;
            case '±', '∓' -> Token.PLUS_MINUS;
            case '⋆' -> Token.STAR_OPERATOR;
            case '≔', '≕', '⩴' -> Token.DEFINE;
            case '¬', '√', '∛', '∜' -> Token.RADICAL;
            case '…', '⁝', '⋮', '⋯', '⋰', '⋱' -> Token.DOTS;
            case 0xB7, 0x387 -> Token.MULTIPLICATIVE;
            case 0x1F8B2 -> Token.ARROW;
            default -> c > '÷' && c < '⅋' ? NO_OPERATOR : operatorFromSets(c);
        };
    }

    private static int operatorFromSets(int c) {
        if (contains(COMPARISONS, c)) {
            return Token.COMPARISON;
        }
        if (contains(MULTIPLICATIVE, c)) {
            return Token.MULTIPLICATIVE;
        }
        if (contains(ADDITIVE, c)) {
            return Token.ADDITIVE;
        }
        if (contains(ARROWS, c)) {
            return Token.ARROW;
        }
        return contains(POWERS, c) ? Token.POWER : NO_OPERATOR;
    }

    static boolean startsOperator(int c) {
        return c < 0x80 ? "!$%&'*+-./:<=>?\\^|~".indexOf(c) >= 0 : operator(c) != NO_OPERATOR;
    }

    /** Whether a dot before {@code c} belongs to the operator, as in {@code .+}. */
    static boolean takesDot(int c) {
        return "$'.:?".indexOf(c) < 0 && startsOperator(c);
    }

    static boolean isOperatorSuffix(int c) {
        return c > 0xA0 && (isMark(c) || contains(SUFFIXES, c));
    }

    static boolean isSpace(int c) {
        return c == 0x85 || c == 0xFEFF || Character.getType(c) == Character.SPACE_SEPARATOR;
    }

    public static boolean startsName(int c) {
        if (c < 0x80) {
            return c == '_' || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
        }
        return switch (Character.getType(c)) {
            case Character.UPPERCASE_LETTER, Character.LOWERCASE_LETTER, Character.TITLECASE_LETTER,
                    Character.MODIFIER_LETTER, Character.OTHER_LETTER, Character.LETTER_NUMBER,
                    Character.CURRENCY_SYMBOL -> true;
            case Character.OTHER_SYMBOL -> !contains("¦←-⇿⌿\uFFFC\uFFFD", c) && c != 0x1F8B2;
            // Julia knows letters and emoji that are newer than Java's tables.
            case Character.UNASSIGNED -> contains(NEWER_LETTERS, c)
                    || (c >= 0x10000 && c < 0x40000 && c != 0x1F8B2);
            // Bold and italic ∇ and ∂; bold and double-struck digits.
            case Character.MATH_SYMBOL -> contains(LETTER_SYMBOLS, c) || c >> 8 == 0x1D6
                    || c >> 8 == 0x1D7;
            default -> contains(LETTER_SYMBOLS, c) || (c >= 0x1D7CE && c <= 0x1D7E1);
        };
    }

    public static boolean continuesName(int c) {
        if (c < 0x80) {
            return startsName(c) || c == '!' || (c >= '0' && c <= '9');
        }
        return switch (Character.getType(c)) {
            case Character.DECIMAL_DIGIT_NUMBER, Character.CONNECTOR_PUNCTUATION,
                    Character.MODIFIER_SYMBOL, Character.OTHER_NUMBER -> true;
            // The tags from U+E0020 on spell the region of a flag emoji.
            default -> startsName(c) || isMark(c) || contains("′-‷⁗", c)
                    || (c >= 0xE0020 && c <= 0xE007F);
        };
    }

    /** Whether {@code c} is an invisible joiner that holds {@code next} in the same glyph. */
    static boolean joins(int c, int next) {
        boolean emoji = next >= 0x2000 && startsName(next) && !Character.isLetter(next);
        return (c == 0x200D && emoji) || ((c == 0x200C || c == 0x200D) && isMark(next));
    }

    /** Whether {@code c} may follow {@code "$name"}: Julia reserves what might join names. */
    static boolean endsInterpolation(int c) {
        if (c < 0x80) {
            return true;
        }
        int type = Character.getType(c);
        boolean blankOrControl = type >= Character.SPACE_SEPARATOR && type <= Character.FORMAT;
        return blankOrControl || startsOperator(c) || contains("¡§«¶»¿⟦-⟯〈-】〔-〛（）［］", c);
    }

    private static boolean isMark(int c) {
        int type = Character.getType(c);
        return type >= Character.NON_SPACING_MARK && type <= Character.COMBINING_SPACING_MARK;
    }

    private static boolean contains(String set, int c) {
        int i = 0;
        while (i < set.length()) {
            boolean range = i + 2 < set.length() && set.charAt(i + 1) == '-';
            if (c >= set.charAt(i) && c <= set.charAt(range ? i + 2 : i)) {
                return true;
            }
            i += range ? 3 : 1;
        }
        return false;
    }
}
