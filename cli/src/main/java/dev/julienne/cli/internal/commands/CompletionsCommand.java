package dev.julienne.cli.internal.commands;

import dev.julienne.cli.internal.arguments.Arguments;
import dev.julienne.cli.internal.arguments.CliFlag;
import dev.julienne.cli.internal.arguments.Flags;
import dev.julienne.cli.internal.arguments.UsageException;
import dev.julienne.cli.internal.terminal.Console;
import dev.julienne.cli.internal.terminal.Escaping;
import dev.julienne.cli.internal.terminal.ExitStatus;
import dev.julienne.engine.RuleSet;
import java.util.ArrayList;
import java.util.List;

/** {@code julienne completions}: a shell's completion script, from the commands' definitions. */
final class CompletionsCommand implements Command {
    @Override
    public String name() {
        return "completions";
    }

    @Override
    public String summary() {
        return "Print the completion script for bash, zsh or fish";
    }

    @Override
    public String operands() {
        return "SHELL";
    }

    @Override
    public List<String> operandChoices() {
        return List.of("bash", "zsh", "fish");
    }

    @Override
    public List<CliFlag> flags() {
        return List.of();
    }

    @Override
    public String examples() {
        return """
                julienne completions bash > ~/.local/share/bash-completion/completions/julienne
                julienne completions zsh > "${fpath[1]}/_julienne"
                julienne completions fish > ~/.config/fish/completions/julienne.fish
                """;
    }

    @Override
    public int run(Arguments arguments, Console console) throws UsageException {
        if (arguments.operands().size() != 1) {
            throw new UsageException("`completions` needs a shell: `bash`, `zsh` or `fish`");
        }
        String shell = arguments.operands().get(0);
        Arguments.requireChoice("the shell", shell, operandChoices());
        String rules = String.join(" ", RulesCommand.namesOf(RuleSet.load()));
        console.print(switch (shell) {
            case "bash" -> bash(rules);
            case "zsh" -> zsh(rules);
            default -> fish(rules);
        });
        return ExitStatus.CLEAN;
    }

    private static String wordsOf(CliFlag flag, String rules) {
        return flag.takesRules() ? rules : String.join(" ", flag.choices());
    }

    private static boolean takesPaths(Command command) {
        return command.operands().contains("PATH");
    }

    private static String bash(String rules) {
        StringBuilder cases = new StringBuilder();
        for (Command command : Commands.all()) {
            List<String> names = new ArrayList<>();
            for (CliFlag flag : Flags.of(command)) {
                names.add(flag.spelling());
                if (flag.needsValue()) {
                    cases.append("        ").append(command.name()).append(",--")
                            .append(flag.name())
                            .append(flag.letter() == null
                                    ? "" : " | " + command.name() + ",-" + flag.letter())
                            .append(") words='").append(wordsOf(flag, rules)).append("' ;;\n");
                }
            }
            cases.append("        ").append(command.name()).append(",*) words='")
                    .append(String.join(" ", command.operandChoices())).append("' options='")
                    .append(String.join(" ", names)).append("' ;;\n");
        }
        return """
                _julienne() {
                    local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]}
                    local words= options= prefix=
                    # Bash splits --style=runic into three words.
                    if [[ $current == = ]]; then
                        current=
                    elif [[ $previous == = ]]; then
                        previous=${COMP_WORDS[COMP_CWORD-2]}
                    fi
                    if ((COMP_CWORD == 1)); then
                        words='%s help' options='--help --version'
                    else case ${COMP_WORDS[1]},$previous in
                %s    esac fi
                    [[ $current == -* ]] && words=$options
                    [[ $current == *,* ]] && prefix=${current%%,*},
                    COMPREPLY=($(compgen -P "$prefix" -W "$words" -- "${current##*,}"))
                }
                complete -o default -F _julienne julienne
                """.formatted(String.join(" ", Commands.NAMES), cases);
    }

    private static String zsh(String rules) {
        StringBuilder names = new StringBuilder();
        StringBuilder cases = new StringBuilder();
        for (Command command : Commands.all()) {
            names.append("        ")
                    .append(Escaping.shell(command.name() + ":" + command.summary())).append('\n');
            cases.append("    ").append(command.name()).append(") _arguments -s -S");
            for (CliFlag flag : Flags.of(command)) {
                for (String specification : zshSpecifications(flag, rules)) {
                    cases.append(" \\\n        ").append(Escaping.shell(specification));
                }
            }
            if (takesPaths(command)) {
                cases.append(" '*:path:_files'");
            } else if (!command.operandChoices().isEmpty()) {
                cases.append(" '1:name:(").append(String.join(" ", command.operandChoices()))
                        .append(")'");
            }
            cases.append(" ;;\n");
        }
        return """
                #compdef julienne
                _julienne() {
                    local -a names=(
                %s    )
                    if ((CURRENT == 2)); then
                        _describe command names
                        return
                    fi
                    shift words
                    ((CURRENT--))
                    case $words[1] in
                %s    esac
                }
                if [[ $funcstack[1] == _julienne ]]; then
                    _julienne "$@"
                else
                    compdef _julienne julienne
                fi
                """.formatted(names, cases);
    }

    private static List<String> zshSpecifications(CliFlag flag, String rules) {
        String rest = "[" + flag.description().replace(":", "\\:") + "]";
        String joiner = "";
        if (flag.valueName() != null) {
            String action = flag.takesFile() ? "_files" : " ";
            if (!wordsOf(flag, rules).isEmpty()) {
                action = flag.takesRules()
                        ? "_values -s , rule " + rules : "(" + wordsOf(flag, rules) + ")";
            }
            rest += (flag.needsValue() ? ":" : "::") + flag.valueName() + ":" + action;
            joiner = flag.needsValue() ? "=" : "=-";
        }
        String longForm = "*" + flag.spelling() + joiner + rest;
        return flag.letter() == null
                ? List.of(longForm) : List.of(longForm, "-" + flag.letter() + rest);
    }

    private static String fish(String rules) {
        StringBuilder out = new StringBuilder("complete -c julienne -f\n");
        for (Command command : Commands.all()) {
            out.append("complete -c julienne -n __fish_use_subcommand -a ").append(command.name())
                    .append(" -d ").append(Escaping.shell(command.summary())).append('\n');
            String start =
                    "complete -c julienne -n '__fish_seen_subcommand_from " + command.name() + "'";
            if (takesPaths(command)) {
                out.append(start).append(" -F\n");
            } else if (!command.operandChoices().isEmpty()) {
                out.append(start).append(" -a '")
                        .append(String.join(" ", command.operandChoices())).append("'\n");
            }
            for (CliFlag flag : Flags.of(command)) {
                out.append(start).append(" -l ").append(flag.name());
                out.append(flag.letter() == null ? "" : " -s " + flag.letter());
                if (flag.needsValue()) {
                    out.append(flag.takesFile()
                            ? " -r -F" : " -x -a '" + wordsOf(flag, rules) + "'");
                }
                out.append(" -d ").append(Escaping.shell(flag.description())).append('\n');
            }
        }
        return out.toString();
    }
}
