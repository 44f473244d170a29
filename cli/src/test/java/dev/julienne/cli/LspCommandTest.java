package dev.julienne.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.julienne.rule.Finding;
import dev.julienne.rule.Fix;
import dev.julienne.rule.Grade;
import dev.julienne.rule.Rule;
import dev.julienne.rule.RuleContext;
import dev.julienne.text.Edit;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The server as a command: its life cycle, its streams, and what it costs the other commands. */
class LspCommandTest extends Cli {
    private static final String INITIALIZE = request(1, "initialize", "{'capabilities':{}}");
    private static final String OPEN = notification("textDocument/didOpen", "{'textDocument':"
            + "{'uri':'untitled:1','languageId':'julia','version':1,'text':'é=1'}}");
    private static final String FORMAT = request(2, "textDocument/formatting",
            "{'textDocument':{'uri':'untitled:1'},'options':{'tabSize':4,'insertSpaces':true}}");
    private static final String SHUTDOWN = request(3, "shutdown", "null");
    private static final String EXIT = notification("exit", "null");
    private static final Pattern HEADER = Pattern.compile("Content-Length: (\\d+)\r\n\r\n");

    /** Prints, and offers a layout fix that would change the code. */
    public static final class Unruly extends PluginTest.Grumpy {
        @Override
        public void checkFile(RuleContext context) {
            System.out.println("chatter");
            context.report(Finding.at(0, 2, "no")
                    .withFix(Fix.of(Grade.LAYOUT, "Rename it", new Edit(0, 2, "z"))));
        }
    }

    @Test
    void theExitStatusTellsHowTheSessionEnded() {
        assertEquals("", pipe(INITIALIZE + SHUTDOWN + EXIT, "lsp", "--stdio").exits(0).err());
        pipe(INITIALIZE + EXIT, "lsp").exits(1);
        pipe(INITIALIZE + OPEN + FORMAT, "lsp").exits(0).shows("newText");
        pipe(INITIALIZE + OPEN.substring(0, 40), "lsp").exits(0);
        run("lsp").exits(0).isSilent();
    }

    @Test
    void requestsOutOfTurnGetTheProtocolsErrors() {
        Outcome outcome = pipe(FORMAT + INITIALIZE + INITIALIZE + request(4, "no/such", "{}")
                + request(5, "textDocument/formatting", "{}")
                + request(6, "textDocument/formatting", "null") + SHUTDOWN + FORMAT, "lsp");
        assertEquals(List.of(-32002, -32600, -32601, -32600, -32602, -32600),
                messagesOf(outcome).stream().filter(message -> message.has("error"))
                        .map(message -> message.getAsJsonObject("error").get("code").getAsInt())
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {
        "{'jsonrpc'", "[]", "{'jsonrpc':'2.0','method':'textDocument/didChange','params':{}}"})
    void afterAnUnreadableMessageNoEditIsMadeUntilTheFileIsReopened(String bad) {
        Outcome outcome = pipe(INITIALIZE + OPEN + frame(bad) + FORMAT, "lsp").exits(0)
                .says("julienne: error: a message from the editor is not valid")
                .shows("reopen the file");
        assertEquals(1, outcome.err().lines().count(), outcome.err());
        assertFalse(outcome.out().contains("newText"));
        pipe(INITIALIZE + OPEN + frame(bad) + OPEN + FORMAT, "lsp").shows("newText");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', value =
            {"{'jsonrpc' | -32700", "nonsense | -32700",
        "{'jsonrpc':'2.0','id':7,'method':'shutdown','params':{ | -32700", "[] | -32600"})
    void whatIsNoMessageGetsAnErrorWithNoId(String bad, int code) {
        List<JsonObject> messages = messagesOf(pipe(INITIALIZE + frame(bad) + SHUTDOWN, "lsp"));
        assertEquals(3, messages.size());
        assertTrue(messages.get(1).get("id").isJsonNull());
        assertEquals(code, messages.get(1).getAsJsonObject("error").get("code").getAsInt());
    }

    @Test
    void nothingFailsOverAFieldThatIsNeverRead() {
        Outcome outcome = pipe(request(1, "initialize", "{'processId':'x','capabilities':"
                + "{'textDocument':{'semanticTokens':{},'hover':[],'documentSymbol':7}}}")
                + notification("workspace/didChangeConfiguration", "{'settings':null}") + OPEN
                + notification("textDocument/didSave", "{}")
                + request(2, "textDocument/formatting", "{'textDocument':{'uri':'untitled:1'}}"),
                "lsp").exits(0).shows("newText");
        assertEquals("", outcome.err());
        assertFalse(outcome.out().contains("\"error\""), outcome.out());
    }

    @Test
    void anEditorThatOffersNothingGetsCommandsAndTheOldestKindsOfSymbol() {
        String start = request(1, "initialize", "{'capabilities':{'workspace':{'applyEdit':true}}}")
                + OPEN + notification("textDocument/didChange",
                        "{'textDocument':{'uri':'untitled:1','version':2},'contentChanges':"
                                + "[{'text':'x = 1; x == nothing; struct S end; @enum E e'}]}");
        String document = "{'textDocument':{'uri':'untitled:1'},'range':"
                + "{'start':{'line':0,'character':0},'end':{'line':0,'character':0}}}";
        List<JsonObject> messages = messagesOf(pipe(start
                + request(2, "textDocument/documentSymbol", document)
                + request(3, "textDocument/codeAction", document), "lsp")
                .shows("\"codeActionProvider\":true"));
        assertEquals(List.of(13, 5, 10, 14), messages.get(messages.size() - 2)
                .getAsJsonArray("result").asList().stream()
                .map(symbol -> symbol.getAsJsonObject().get("kind").getAsInt()).toList());
        JsonObject command = messages.get(messages.size() - 1)
                .getAsJsonArray("result").get(0).getAsJsonObject();
        assertEquals(Set.of("title", "command", "arguments"), command.keySet());
        String execute = request(4, "workspace/executeCommand", command.toString());
        pipe(start + execute, "lsp").shows("workspace/applyEdit").shows("newText");
        Outcome stale = pipe(start + OPEN + execute, "lsp").shows("has been edited since");
        assertFalse(stale.out().contains("workspace/applyEdit"));
    }

    @Test
    void badArgumentsEndTheRunButABadConfigurationDoesNot() {
        run("lsp", "a.jl").exits(2).prints("").says("takes no operand");
        run("lsp", "--plugin", "gone.jar").exits(2).prints("").says("cannot load the plug-in");
        pipe(INITIALIZE + OPEN + SHUTDOWN + EXIT, "lsp", "--config", "gone.toml").exits(0)
                .shows("gone.toml: error: cannot read the configuration");
    }

    @Test
    void aRuleThatThrowsBecomesADiagnostic() throws IOException {
        writeJar(PluginTest.Clumsy.class);
        pipe(INITIALIZE + OPEN + FORMAT, "lsp", "--plugin", "house.jar").exits(0)
                .shows("oops").shows("newText");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aPluginCanNeitherPrintIntoTheProtocolNorPassTheGate() throws Exception {
        writeJar(Unruly.class);
        write("input", INITIALIZE + OPEN + request(2, "textDocument/codeAction",
                "{'textDocument':{'uri':'untitled:1'},'context':{'diagnostics':[]},'range':"
                        + "{'start':{'line':0,'character':0},'end':{'line':0,'character':0}}}"));
        Outcome outcome = shell(java("") + " lsp --plugin house.jar <input").exits(0)
                .says("chatter").shows("\"code\":\"grumpy\"");
        List<JsonObject> messages = messagesOf(outcome);
        assertEquals(3, messages.size());
        assertEquals(List.of("Suppress grumpy on this line"),
                messages.get(2).getAsJsonArray("result").asList().stream()
                        .map(action -> action.getAsJsonObject().get("title").getAsString())
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"fmt", "lint", "--help", "completions bash"})
    @EnabledOnOs(OS.LINUX)
    void otherCommandsLoadNoneOfTheServer(String command) throws Exception {
        write("a.jl", TIDY);
        shell(java("-Xlog:class+load:file=classes:none") + " " + command).exits(0);
        List<String> loaded = read("classes").lines().map(line -> line.split(" ")[0]).toList();
        assertTrue(loaded.contains(Main.class.getName()));
        assertEquals(List.of(), loaded.stream().filter(name -> name.matches(
                "(dev.julienne.cli.lsp|org.eclipse|com.google.gson)\\..*")).toList());
    }

    private void writeJar(Class<? extends Rule> rule) throws IOException {
        try (var zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("house.jar")))) {
            zip.putNextEntry(new ZipEntry("META-INF/services/" + Rule.class.getName()));
            zip.write(rule.getName().getBytes(UTF_8));
        }
    }

    /** Reads the output, which must hold nothing but messages. */
    private static List<JsonObject> messagesOf(Outcome outcome) {
        byte[] bytes = outcome.bytes();
        List<JsonObject> messages = new ArrayList<>();
        for (int done = 0; done < bytes.length;) {
            Matcher header = HEADER.matcher(new String(bytes, done, bytes.length - done, UTF_8));
            assertTrue(header.lookingAt(), outcome.out());
            int length = Integer.parseInt(header.group(1));
            String body = new String(bytes, done + header.end(), length, UTF_8);
            messages.add(JsonParser.parseString(body).getAsJsonObject());
            done += header.end() + length;
        }
        return messages;
    }

    private static String request(int id, String method, String parameters) {
        return frame("{'jsonrpc':'2.0','id':" + id + ",'method':'" + method + "','params':"
                + parameters + "}");
    }

    private static String notification(String method, String parameters) {
        return frame("{'jsonrpc':'2.0','method':'" + method + "','params':" + parameters + "}");
    }

    private static String frame(String json) {
        return "Content-Length: " + json.getBytes(UTF_8).length + "\r\n\r\n"
                + json.replace('\'', '"');
    }
}
