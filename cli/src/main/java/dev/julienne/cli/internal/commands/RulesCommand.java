package dev.julienne.cli.internal.commands;

import dev.julienne.cli.internal.arguments.Arguments;
import dev.julienne.cli.internal.arguments.CliFlag;
import dev.julienne.cli.internal.arguments.Flags;
import dev.julienne.cli.internal.arguments.Projects;
import dev.julienne.cli.internal.arguments.UsageException;
import dev.julienne.cli.internal.terminal.Console;
import dev.julienne.cli.internal.terminal.Escaping;
import dev.julienne.cli.internal.terminal.ExitStatus;
import dev.julienne.cli.internal.terminal.Palette;
import dev.julienne.cli.internal.terminal.Wording;
import dev.julienne.engine.RuleSet;
import dev.julienne.project.ConfigurationException;
import dev.julienne.rule.Documentation;
import dev.julienne.rule.Rule;
import dev.julienne.rule.RuleOption;
import dev.julienne.text.ControlCharacters;
import java.util.ArrayList;
import java.util.List;

/** {@code julienne rules}: the list of rules, or one rule's page, from the rules themselves. */
final class RulesCommand implements Command {
    private static final CliFlag OUTPUT_FORMAT =
            CliFlag.withChoice("output-format", "FORMAT", "Print in this form", "text", "json");
    private static final int ID_WIDTH = 32;

    @Override
    public String name() {
        return "rules";
    }

    @Override
    public String summary() {
        return "List the lint rules, or explain one";
    }

    @Override
    public String operands() {
        return "[ID]";
    }

    @Override
    public List<String> operandChoices() {
        return namesOf(RuleSet.load());
    }

    /** Every id and family, and {@code all}. */
    static List<String> namesOf(RuleSet rules) {
        List<String> names = new ArrayList<>(List.of(RuleSet.ALL));
        names.addAll(rules.families());
        for (Rule rule : rules.rules()) {
            names.add(rule.id());
        }
        return names;
    }

    @Override
    public List<CliFlag> flags() {
        return List.of(Flags.PLUGIN, OUTPUT_FORMAT, Flags.COLOR);
    }

    @Override
    public String examples() {
        return """
                julienne rules                   # every rule, by family
                julienne rules doc-imperative    # one rule, with a bad and a good example
                julienne rules --plugin house-rules.jar
                """;
    }

    @Override
    public int run(Arguments arguments, Console console)
            throws UsageException, ConfigurationException {
        if (arguments.operands().size() > 1) {
            throw new UsageException("`rules` takes one id or family at most");
        }
        RuleSet rules = Projects.builder(arguments, console).build().rules();
        String name = arguments.operands().isEmpty() ? RuleSet.ALL : arguments.operands().get(0);
        if (!rules.knows(name)) {
            String nearest = rules.nearest(name);
            throw new UsageException("unknown rule `" + name + "`; " + (nearest == null
                    ? "`julienne rules` lists them" : "did you mean `" + nearest + "`?"));
        }
        List<Rule> named = new ArrayList<>(rules.rules());
        named.removeIf(rule -> !List.of(RuleSet.ALL, rule.id(), rule.family()).contains(name));
        if ("json".equals(arguments.value(OUTPUT_FORMAT))) {
            named.forEach(rule -> console.print(json(rule)));
        } else if (rules.rule(name) != null) {
            console.print(page(named.get(0), console.out.palette));
        } else {
            console.print(list(named, console.out.palette));
        }
        return ExitStatus.CLEAN;
    }

    private static String list(List<Rule> rules, Palette palette) {
        rules.sort((a, b) -> a.family().compareTo(b.family()));
        StringBuilder text = new StringBuilder();
        String family = "";
        for (Rule rule : rules) {
            if (!rule.family().equals(family)) {
                text.append(family.isEmpty() ? "" : "\n");
                family = rule.family();
                text.append(palette.bold(family)).append('\n');
            }
            String label = rule.id() + (rule.enabledByDefault() ? "" : " (off)");
            text.append("  ").append(Wording.padded(label, ID_WIDTH))
                    .append(ControlCharacters.masked(rule.documentation().summary())).append('\n');
        }
        return text.append("\n`julienne rules ID` explains one.\n").toString();
    }

    private static String page(Rule rule, Palette palette) {
        Documentation page = rule.documentation();
        StringBuilder text = new StringBuilder(palette.bold(rule.id())).append(": ");
        text.append(ControlCharacters.masked(page.summary())).append("\n\nFamily ")
                .append(rule.family())
                .append(", severity ").append(Palette.nameOf(rule.severity()))
                .append(rule.enabledByDefault() ? ", on by default." : ", off unless selected.")
                .append(rule.formats() ? " `fmt` applies its fixes." : "")
                .append("\n\n").append(block(page.explanation(), 0));
        text.append('\n').append(palette.red("Bad:")).append("\n\n").append(block(page.bad(), 4));
        text.append('\n').append(palette.green("Good:")).append("\n\n");
        text.append(block(page.good(), 4));
        if (!rule.options().isEmpty()) {
            text.append("\nOptions in [lint.").append(rule.id()).append("]:\n\n");
            for (RuleOption option : rule.options()) {
                text.append(block(option.name() + ": " + option.description(), 4));
            }
        }
        return text.toString();
    }

    private static String block(String text, int indent) {
        StringBuilder out = new StringBuilder();
        for (String line : ControlCharacters.maskedLines(text).split("\n")) {
            out.append(line.isEmpty() ? "" : " ".repeat(indent)).append(line).append('\n');
        }
        return out.toString();
    }

    private static String json(Rule rule) {
        Documentation page = rule.documentation();
        return "{\"rule\":" + Escaping.json(rule.id())
                + ",\"family\":" + Escaping.json(rule.family())
                + ",\"default\":" + rule.enabledByDefault()
                + ",\"severity\":" + Escaping.json(Palette.nameOf(rule.severity()))
                + ",\"summary\":" + Escaping.json(page.summary())
                + ",\"explanation\":" + Escaping.json(page.explanation())
                + ",\"bad\":" + Escaping.json(page.bad())
                + ",\"good\":" + Escaping.json(page.good()) + "}\n";
    }
}
