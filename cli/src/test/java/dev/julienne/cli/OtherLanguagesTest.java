package dev.julienne.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OtherLanguagesTest extends Cli {
    private static final String CODE = "A=1\n";
    private static final String FORMATTED = "A = 1\n";

    @ParameterizedTest
    @ValueSource(strings = {"a.yml", "A.YAML", "a.csv", "a.sh", "a.py", "Project.toml", "a.R",
        "Makefile", "Dockerfile.dev", ".env", ".env.local", ".gitignore", "config.h.in",
        "a.jl.json", "a.jl.1234.cov", "a.py~", "a.md.orig", "LICENSE"})
    void aNameOfAnotherLanguageIsPassedOverWithOneNotice(String name) throws IOException {
        write(name, CODE);
        for (String command : List.of("fmt", "lint")) {
            assertEquals(name + ": warning: passed over, as its name says that it is not Julia\n",
                    run(command, name).exits(2).err());
        }
        write("b.jl", CODE);
        run("fmt", name, "b.jl").exits(0).says("passed over").says("Reformatted 1 of 1 file.");
        assertEquals(List.of(CODE, FORMATTED), List.of(read(name), read("b.jl")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"build", "gen.jl.in", "a.v2", "data.json.jl", "Makefile.jl", "json"})
    void aNameThatSaysNothingIsJulia(String name) throws IOException {
        write(name, CODE);
        run("fmt", name).exits(0);
        assertEquals(FORMATTED, read(name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"#!/bin/sh\nA=1\n", "#! /usr/bin/env python3\nA=1\n",
        "#!/home/julia/bin/perl\nA=1\n", "#!/bin/bash\n#=====\nA=1\n", "{\"a\":1}", "[1,2]\n",
        "#!python3\nA=1\n", "\ufeff {\"a\":[]}\n{\"a\":[1]}\n"})
    void theTextMaySayOtherwise(String text) throws IOException {
        write("build", text);
        run("fmt", "build").exits(2).says("build: warning: passed over");
        assertEquals(text, read("build"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"#!/usr/bin/env julia\n", "#!/usr/bin/env -S julia --project\r\n",
        "#! format: on and/or off\n", "#!/opt/bin/julia-1.10\n",
        "#!/bin/bash\n#=\nexec julia \"$0\"\n=#\n"})
    void aScriptThatJuliaRunsIsJulia(String header) throws IOException {
        write("build", header + CODE);
        run("fmt", "build").exits(0);
        assertTrue(read("build").contains("A = 1"));
    }

    @Test
    void juliaInTheFirstLineOutweighsAMereCustom() throws IOException {
        write("install", "#!/usr/bin/julia\n" + CODE);
        write("INSTALL.old", CODE);
        run("fmt", "install", "INSTALL.old").says("Reformatted 1 of 1 file.");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkIsWhatItLeadsTo() throws IOException {
        Files.createSymbolicLink(folder.resolve("build"), write("c.yml", "a: 1\n"));
        run("fmt", "build", "c.yml").says("build: warning: passed over, as it is a link");
        assertEquals("a: 1\n", read("c.yml"));
    }

    @Test
    void extensionsClaimAName() throws IOException {
        write("a.txt", CODE);
        write("Makefile", CODE);
        run("fmt", "--extensions", "txt,Makefile", "a.txt", "Makefile").exits(0);
        assertEquals(List.of(FORMATTED, FORMATTED), List.of(read("a.txt"), read("Makefile")));
    }

    @Test
    void standardInputComesBackAsItIs() {
        pipe("a: 1\n", "fmt", "--stdin-filename", "a.yml").exits(2).prints("a: 1\n");
        pipe("{\"a\": 1}\n", "fmt", "-").exits(2).prints("{\"a\": 1}\n");
        pipe("[1,2]\n", "fmt", "-").exits(0).prints("[1, 2]\n");
        pipe("#!md A\nA=1\n", "fmt", "-").exits(0).shows(FORMATTED);
    }

    @Test
    void noOutputIsWrittenAndAQuietRunStillSaysWhy() throws IOException {
        write("a.yml", "a: 1\n");
        write("src/b.jl", FORMATTED);
        run("fmt", "-q", "-o", "out", "a.yml").exits(2).says("no Julia file was named");
        assertFalse(Files.exists(folder.resolve("out")));
        run("fmt", "a.yml", "src").exits(0);
    }

    @Test
    void stagedFilesAreJudgedAlike() throws Exception {
        write("a.yml", "a: 1\n");
        write("build", CODE);
        shell("git init -q . && git add .").exits(0);
        environment.put("PATH", System.getenv("PATH"));
        run("fmt", "--check", "--staged").exits(0).isSilent();
        run("fmt", "--check", "--staged", "a.yml").exits(2).says("a.yml: warning: passed over");
        run("fmt", "--check", "--staged", "build").exits(1);
    }
}
