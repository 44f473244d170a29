package dev.julienne.engine.internal.draft;

import dev.julienne.engine.LineEnding;
import dev.julienne.engine.Settings;
import dev.julienne.engine.Style;
import dev.julienne.layout.internal.Choices;
import dev.julienne.layout.internal.CodeLayout;
import dev.julienne.layout.internal.LayoutOptions;
import dev.julienne.layout.internal.LayoutOptions.Trait;
import dev.julienne.text.SourceText;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** Runs the code layout on a draft, as the settings ask. */
public final class DraftLayout {
    private DraftLayout() {}

    /** What lines that are added to this text end with. */
    public static String newline(Settings settings, SourceText text) {
        if (settings.lineEnding() == LineEnding.AUTO) {
            return text.lineEnding();
        }
        return settings.lineEnding() == LineEnding.LF ? "\n" : "\r\n";
    }

    /** The draft with the code on its selected lines laid out, not yet through the gate. */
    public static Draft laidOut(Draft draft, Settings settings, int lineLength) {
        byte[] bytes = CodeLayout.format(draft.tree, options(settings, draft.text, lineLength));
        if (Arrays.equals(bytes, draft.text.bytes())) {
            return draft;
        }
        Draft whole = draft.replaced(bytes);
        return draft.selection.isAll() || !whole.isValid() ? whole
                : draft.edited(LayoutEdits.selected(draft, whole));
    }

    public static LayoutOptions options(Settings settings, SourceText text, int lineLength) {
        boolean runic = settings.style() == Style.RUNIC;
        boolean onlyLf = runic && settings.codeLayout() && settings.lineEnding() == LineEnding.AUTO;
        Set<Trait> traits = new HashSet<>();
        traits.add(runic ? Trait.ENDS_EVERY_FILE : Trait.KEEP_MARKERS);
        if (settings.codeLayout()) {
            traits.add(Trait.LAYOUT);
        }
        if (settings.wrap()) {
            traits.add(Trait.WRAP);
        }
        if (settings.explicitReturn()) {
            traits.add(Trait.EXPLICIT_RETURN);
        }
        if (onlyLf) {
            traits.add(Trait.ONLY_LF);
        }
        return new LayoutOptions(traits, onlyLf ? "\n" : newline(settings, text),
                settings.indentWidth(), lineLength, new Choices(settings.layoutSwitches()));
    }
}
