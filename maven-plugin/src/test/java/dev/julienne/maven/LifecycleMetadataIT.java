package dev.julienne.maven;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.NodeList;

/** m2e marks a POM as broken if it binds a goal of which the plugin's metadata says nothing. */
class LifecycleMetadataIT {
    @Test
    void coversEveryGoal() throws Exception {
        Set<String> goals = goalsIn("maven/plugin.xml");
        assertTrue(goals.contains("format"));
        assertEquals(goals, goalsIn("m2e/lifecycle-mapping-metadata.xml"));
    }

    private static Set<String> goalsIn(String file) throws Exception {
        NodeList found = DocumentBuilderFactory.newInstance().newDocumentBuilder()
                .parse(new File("target/classes/META-INF", file)).getElementsByTagName("goal");
        Set<String> goals = new TreeSet<>();
        for (int i = 0; i < found.getLength(); i++) {
            goals.add(found.item(i).getTextContent());
        }
        // The `help` goal has a parameter of that name.
        goals.remove("${goal}");
        return goals;
    }
}
