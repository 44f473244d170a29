package dev.julienne.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.julienne.project.internal.json.JsonException;
import dev.julienne.project.internal.json.JsonScanner;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells the files that are not Julia. Much JSON, YAML, CSV and shell would parse as Julia. */
final class OtherLanguages {
    private static final Set<String> EXTENSIONS = wordsOf("""
            7z a ac ada adb adoc am arff arrow asc asciidoc asm aux avi avsc awk bash bat bazel
            bbl bed bib bin bmp bson bst bz2 bzl c c++ cbf cc cdl cff cfg cif cjs cl class clj
            cljs cls cmake cmd cnf coffee conf config cov cpp cr crt cs csh css csv cts cu cue cuh
            cxx d dart dat data db def desktop dhall diff dll do doc dockerfile docx dot dtd dylib
            edn el elm env eps erb erl ex exe exs f f03 f08 f77 f90 f95 fa fasta fastq feather
            fish fits flac for fq frag fs fsx gemspec geo geojson gff gif glsl gml gms gnuplot go
            gp gpx gql gradle graphml graphql groovy gtf gv gz h h5 har hcl hdf5 hh hlsl hpp hs
            htm html hxx ico info ini inp ipynb jar java ji jld jld2 jls jnw jpeg jpg js json
            json5 jsonc jsonl jsonnet jsx key kml ksh kt kts ld lean less lisp ll lock log lp lua
            m m4 mak make man markdown mat md5 mdx mem metal mjs mk ml mli mlir mlx mm mmd mo mod
            mojo mol mov mp3 mp4 mpl mps msh mts mtx nb nc ncl ndjson net nim ninja nix nl npy npz
            nu nwk o obj ods odt ogg org otf out parquet pas patch pbs pc pdb pdf pem php pkl pl
            plist plt ply pm png po pot ppt pptx properties proto ps ps1 psm1 psv ptx pub puml pxd
            py pyc pyi pyw pyx r raku rar rb rda rdata rds rkt rmd rnw rs rss rst rtf s sage sam
            sas sass sbatch sbt sc scala scm scss sdf sed service sh sha256 sig slurm so sol spec
            sql sqlite srt stan stl sty sv svelte svg swift tab tar tcl tcsh tex text tf tfvars
            tgz thrift tif tiff toml topojson ts tsv tsx ttf txt typ v vb vcf vert vhd vhdl vim
            vtk vtu vue wasm wat wav webm webmanifest webp wgsl wiki wkt wl wls woff woff2 xhtml
            xls xlsx xml xsd xsl xslt xyz xz yaml yml zig zip zsh zst
            """);
    /** Names that need no extension, without a leading dot. */
    private static final Set<String> NAMES = wordsOf("""
            authors bash_profile bashrc brewfile changelog changes citation clang-format
            clang-tidy codeowners condarc containerfile contributors copying description
            dockerfile dockerignore doxyfile earthfile editorconfig envrc eslintrc flake8 gemfile
            git-blame-ignore-revs gitattributes gitconfig gitignore gitkeep gitmodules gnumakefile
            history htaccess install jenkinsfile justfile licence license mailmap makefile
            namespace news notice npmignore npmrc pipfile prettierrc procfile profile pylintrc
            python-version rakefile readme renviron require rprofile snakefile todo tool-versions
            vagrantfile version vimrc zshrc
            """);
    private static final Set<String> JULIA_EXTENSIONS = Set.of("jl", "julia");
    private static final Set<String> MARKDOWN_EXTENSIONS = Set.of("md", "qmd", "jmd");
    private static final int LONGEST_HEADER = 1024;

    private OtherLanguages() {}

    private static Set<String> wordsOf(String text) {
        return Set.of(text.strip().replace('\n', ' ').split(" "));
    }

    /**
     * Why a file is not Julia, or null if it may be. The last part of its name that says anything
     * decides, so {@code gen.jl.in} is Julia and {@code config.h.in} is not.
     *
     * @param content null to judge by the name alone
     */
    static @Nullable String reasonAgainst(String fileName, byte @Nullable [] content) {
        String[] parts = fileName.toLowerCase(Locale.ROOT).replace("~", "").split("\\.", -1);
        int stem = parts[0].isEmpty() && parts.length > 1 ? 1 : 0;
        for (int i = parts.length - 1; i >= stem; i--) {
            String part = parts[i];
            if (i > 0 && JULIA_EXTENSIONS.contains(part)) {
                break;
            }
            boolean isExtension =
                    i > 0 && (EXTENSIONS.contains(part) || MARKDOWN_EXTENSIONS.contains(part));
            if (isExtension || (i == stem && NAMES.contains(part))) {
                // A script may well be called `install`.
                boolean isScript = !isExtension && (content == null || runsWithJulia(content));
                return isScript ? null : "its name says that it is not Julia";
            }
        }
        return content == null ? null : reasonInText(content, true);
    }

    /** Why a text is not Julia, or null. Piped in with no name, {@code [1, 2]} is Julia. */
    static @Nullable String reasonInText(byte[] content, boolean isNamed) {
        JsonScanner json = new JsonScanner(content);
        int start = json.position();
        if (start + 1 < content.length && content[start] == '#' && content[start + 1] == '!') {
            // `#! format: off` and Literate's `#!md` are comments.
            boolean namesProgram = headerOf(content).lines().findFirst().orElse("")
                    .matches("(?s)#!(\\s*\\S*/.*|(?!md|nb|jl|src)[a-z][\\w.]*( -.*)?)");
            return namesProgram && !runsWithJulia(content)
                    ? "its `#!` line says that it is not Julia" : null;
        }
        boolean mayBeJson = isNamed || startsWithMember(json);
        return mayBeJson && JsonScanner.isDocument(content) ? "its text is JSON" : null;
    }

    private static boolean startsWithMember(JsonScanner json) {
        try {
            return json.firstKey() != null;
        } catch (JsonException noObject) {
            return false;
        }
    }

    /** The Julia manual also has a shell script that hides `exec julia` in a block comment. */
    private static boolean runsWithJulia(byte[] content) {
        String header = headerOf(content);
        if (!header.startsWith("#!")) {
            return false;
        }
        int lineEnd = (header + "\n").indexOf('\n');
        int comment = header.indexOf("\n#=");
        int commentEnd = (header + "=#").indexOf("=#", comment + 3);
        return namesJulia(header.substring(2, lineEnd)) || (comment >= 0
                && header.substring(0, comment).lines().allMatch(line -> line.startsWith("#"))
                && header.substring(comment, commentEnd).contains("exec "));
    }

    /** As in {@code /usr/bin/env -S julia --project} and {@code /opt/bin/julia-1.10}. */
    private static boolean namesJulia(String command) {
        for (String word : command.strip().split("\\s+")) {
            if (word.substring(word.lastIndexOf('/') + 1).matches("(-S)?julia([-.\\d].*)?")) {
                return true;
            }
        }
        return false;
    }

    private static String headerOf(byte[] content) {
        int start = new JsonScanner(content).position();
        return new String(content, start, Math.min(content.length - start, LONGEST_HEADER), UTF_8);
    }
}
