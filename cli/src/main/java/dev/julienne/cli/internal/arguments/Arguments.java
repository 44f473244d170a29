package dev.julienne.cli.internal.arguments;

import dev.julienne.text.Spelling;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;
import org.jspecify.annotations.Nullable;

/** The options and operands that a command was given. */
public final class Arguments {
    private final List<Option> given;
    private final List<String> operands;

    private Arguments(List<Option> given, List<String> operands) {
        this.given = given;
        this.operands = operands;
    }

    public static Arguments parse(Usage command, List<String> words, Path workingFolder)
            throws UsageException {
        List<CliFlag> flags = Flags.of(command);
        Arguments arguments = ofPlainWords(flags, words);
        if (arguments == null) {
            arguments = ofAnyWords(command, words, workingFolder);
        }
        for (CliFlag flag : flags) {
            for (String value : flag.choices().isEmpty() ? List.<String>of()
                    : arguments.values(flag)) {
                requireChoice(flag.spelling(), value, flag.choices());
            }
        }
        if (command.operands().isEmpty() && !arguments.operands.isEmpty()) {
            throw new UsageException("`" + command.name() + "` takes no operand, but got `"
                    + arguments.operands.get(0) + "`");
        }
        return arguments;
    }

    /**
     * Reads operands and long options that take no value; null if there is anything else. Commons
     * CLI's parser sets up lambdas, which adds a tenth to a short run.
     */
    private static @Nullable Arguments ofPlainWords(List<CliFlag> flags, List<String> words) {
        Arguments arguments = new Arguments(new ArrayList<>(), new ArrayList<>());
        for (String word : words) {
            if (!word.startsWith("-")) {
                arguments.operands.add(word);
                continue;
            }
            int before = arguments.given.size();
            for (CliFlag flag : flags) {
                if (flag.valueName() == null && word.equals(flag.spelling())) {
                    arguments.given.add(new Option(flag.letter(), flag.name(), false, ""));
                }
            }
            if (arguments.given.size() == before) {
                return null;
            }
        }
        return arguments;
    }

    private static Arguments ofAnyWords(Usage command, List<String> words, Path workingFolder)
            throws UsageException {
        List<CliFlag> flags = Flags.of(command);
        Options options = new Options();
        for (CliFlag flag : flags) {
            options.addOption(new Option(flag.letter(), flag.name(), flag.valueName() != null, ""));
        }
        DefaultParser parser = DefaultParser.builder()
                .setAllowPartialMatching(false).setStripLeadingAndTrailingQuotes(false).get();
        try {
            CommandLine line = parser.parse(options, unambiguous(flags, words, workingFolder));
            return new Arguments(List.of(line.getOptions()), line.getArgList());
        } catch (UnrecognizedOptionException e) {
            throw unknownOption(command, e.getOption());
        } catch (MissingArgumentException e) {
            throw new UsageException("--" + e.getOption().getLongOpt() + " needs a value");
        } catch (ParseException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    public static void requireChoice(String what, String value, List<String> choices)
            throws UsageException {
        if (!choices.contains(value)) {
            throw new UsageException(what + " must be one of `" + String.join("`, `", choices)
                    + "`, not `" + value + "`" + Spelling.hint(value, choices));
        }
    }

    /** Commons CLI would take the path in {@code --changed src} for the option's value. */
    private static String[] unambiguous(List<CliFlag> flags, List<String> words, Path workingFolder)
            throws UsageException {
        String[] result = words.toArray(new String[0]);
        for (int i = 0; i < result.length && !result[i].equals("--"); i++) {
            // A glob or pre-commit passes a file called -x.jl with no `--` before it.
            if (result[i].startsWith("-") && result[i].endsWith(".jl") && !result[i].contains("=")
                    && Files.exists(workingFolder.resolve(toPath(result[i])))) {
                result[i] = "./" + result[i];
            }
            for (CliFlag flag : flags) {
                if (flag.impliedValue() != null && result[i].equals(flag.spelling())) {
                    result[i] += "=" + flag.impliedValue();
                }
            }
        }
        return result;
    }

    private static UsageException unknownOption(Usage command, String word) {
        String name = word.split("=", -1)[0];
        List<String> names = new ArrayList<>();
        for (CliFlag flag : Flags.of(command)) {
            names.add(flag.spelling());
        }
        if (names.contains(name)) {
            return new UsageException(name + " takes no value");
        }
        String hint = Spelling.hint(name, names);
        return new UsageException("unknown option `" + name + "`" + (!hint.isEmpty() ? hint
                : "; see `julienne " + command.name() + " --help`, or put `--` before a path that"
                        + " starts with a dash"));
    }

    public boolean has(CliFlag flag) {
        for (Option option : given) {
            if (flag.name().equals(option.getLongOpt())) {
                return true;
            }
        }
        return false;
    }

    /** The option's values, in order. */
    public List<String> values(CliFlag flag) {
        List<String> values = new ArrayList<>();
        for (Option option : given) {
            if (flag.name().equals(option.getLongOpt())) {
                values.addAll(option.getValuesList());
            }
        }
        return values;
    }

    /** The option's last value. */
    public @Nullable String value(CliFlag flag) {
        List<String> values = values(flag);
        return values.isEmpty() ? null : values.get(values.size() - 1);
    }

    public String valueOr(CliFlag flag, String otherwise) {
        String value = value(flag);
        return value == null ? otherwise : value;
    }

    public @Nullable Path path(CliFlag flag) throws UsageException {
        String value = value(flag);
        return value == null ? null : toPath(value);
    }

    public List<String> operands() {
        return operands;
    }

    public void forbidTogether(CliFlag one, CliFlag other) throws UsageException {
        if (has(one) && has(other)) {
            throw new UsageException(
                    one.spelling() + " cannot be used together with " + other.spelling());
        }
    }

    public static Path toPath(String word) throws UsageException {
        if (word.isEmpty()) {
            // It would mean the whole working folder, and is most likely an unset variable.
            throw new UsageException("a path is empty");
        }
        try {
            return Path.of(word);
        } catch (InvalidPathException e) {
            throw new UsageException("cannot use the path `" + word + "`: " + e.getReason()
                    + "; outside ASCII, Java needs a UTF-8 locale such as LC_ALL=C.UTF-8");
        }
    }
}
