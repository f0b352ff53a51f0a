package roadwave.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** A seeded network from netgenerate with traffic and a platoon's route, and what SUMO's own files say of a run in it. */
final class Town {
    static final List<String> MEMBERS = List.of("p.0", "p.1", "p.2", "p.3");
    private static final int ROUTE_EDGES = 9;
    private static final int STRANGERS = 150;

    /** A step and a change of lane. */
    private static final double LONGEST_STEP_M = 8;

    private final Path folder;
    private final Random random;
    private final List<Element> connections;
    private final Map<String, List<Element>> phasesBySignal = new HashMap<>();
    private final Map<String, List<String>> nextEdges = new TreeMap<>();

    /** Even seeds give a grid with signals everywhere, odd ones a random network that also has right of way. */
    Town(Path folder, int seed) throws Exception {
        this.folder = folder;
        random = new Random(seed);
        String shape = seed % 2 == 0
                ? "--grid --grid.number 4 --grid.length 220 -j traffic_light"
                : "--rand --rand.iterations 25 --rand.min-distance 150 --rand.max-distance 350 --tls.guess --tls.guess.threshold 130";
        Process process = new ProcessBuilder(("netgenerate " + shape
                                + " -L 3 --random-lanenumber --no-turnarounds -o net.xml --seed " + seed)
                        .split(" "))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        connections = elements("net.xml", "connection").stream()
                .filter(link -> !link.getAttribute("from").startsWith(":"))
                .toList();
        connections.forEach(link -> nextEdges
                .computeIfAbsent(link.getAttribute("from"), unused -> new ArrayList<>())
                .add(link.getAttribute("to")));
        elements("net.xml", "tlLogic")
                .forEach(logic ->
                        phasesBySignal.put(logic.getAttribute("id"), listOf(logic.getElementsByTagName("phase"))));
        Files.writeString(folder.resolve("rou.xml"), routes());
        Files.writeString(
                folder.resolve("town.sumocfg"),
                "<configuration><net-file value='net.xml'/><route-files value='rou.xml'/><step-length value='0.1'/></configuration>");
    }

    /** Only members have radios, and no frame is too weak. */
    String scenario() {
        return """
                duration: 600 s
                channel: free-space
                sumo:
                  config: '%s'
                  equippedShare: 0
                  options: [--fcd-output, '%s', --device.fcd.explicit, '%s', --tripinfo-output, '%s']
                  platoons: [{members: %s}]
                """.formatted(
                        folder.resolve("town.sumocfg"),
                        folder.resolve("fcd.xml"),
                        String.join(",", MEMBERS),
                        folder.resolve("trips.xml"),
                        MEMBERS);
    }

    List<String> arrivedMembers() throws Exception {
        return elements("trips.xml", "tripinfo").stream()
                .map(trip -> trip.getAttribute("id"))
                .filter(MEMBERS::contains)
                .toList();
    }

    /** The hardest that any member braked, from one step to the next. */
    double hardestBrakingMps2() throws Exception {
        var speedsMps = new HashMap<String, Double>();
        double hardestMps2 = 0;
        for (Element row : elements("fcd.xml", "vehicle")) {
            Double beforeMps = speedsMps.put(row.getAttribute("id"), number(row, "speed"));
            hardestMps2 = Math.max(hardestMps2, beforeMps == null ? 0 : (beforeMps - number(row, "speed")) / 0.1);
        }
        return hardestMps2;
    }

    /** Each time that a member left an edge: the state of its signal, "none" without one, or "teleport". */
    List<String> crossings() throws Exception {
        var lastRows = new HashMap<String, Element>();
        var crossings = new ArrayList<String>();
        for (Element row : elements("fcd.xml", "vehicle")) {
            Element last = Objects.requireNonNullElse(lastRows.put(row.getAttribute("id"), row), row);
            String from = edgeOf(last.getAttribute("lane"));
            String to = edgeOf(row.getAttribute("lane"));
            if (Math.hypot(number(row, "x") - number(last, "x"), number(row, "y") - number(last, "y"))
                    > LONGEST_STEP_M) {
                crossings.add("teleport");
            } else if (!from.startsWith(":") && !from.equals(to)) {
                // A step can pass over the whole of a short junction.
                Element link = connections.stream()
                        .filter(each -> each.getAttribute("from").equals(from)
                                && (each.getAttribute("to").equals(to)
                                        || edgeOf(each.getAttribute("via")).equals(to)))
                        .findFirst()
                        .orElseThrow();
                crossings.add(signal(link, number((Element) row.getParentNode(), "time")));
            }
        }
        return crossings;
    }

    private String signal(Element link, double timeS) {
        List<Element> phases = phasesBySignal.get(link.getAttribute("tl"));
        double restS = timeS;
        for (int phase = 0; phases != null; phase = (phase + 1) % phases.size()) {
            restS -= number(phases.get(phase), "duration");
            if (restS < 0) {
                return String.valueOf(phases.get(phase).getAttribute("state").charAt((int) number(link, "linkIndex")));
            }
        }
        return "none";
    }

    private static double number(Element element, String attribute) {
        return Double.parseDouble(element.getAttribute(attribute));
    }

    private String routes() {
        var xml = new StringBuilder(
                "<routes><vType id='t' length='4'/><route id='r' edges='%s'/>".formatted(walk(ROUTE_EDGES)));
        for (int member = 0; member < MEMBERS.size(); member++) {
            xml.append("<vehicle id='p.%d' type='t' route='r' depart='0' departPos='%d' insertionChecks='none'/>"
                    .formatted(member, 40 - 9 * member));
        }
        for (int stranger = 0; stranger < STRANGERS; stranger++) {
            xml.append("<vehicle id='s%d' depart='%d' departLane='best'><route edges='%s'/></vehicle>"
                    .formatted(stranger, 1 + 2 * stranger, walk(5)));
        }
        return xml + "</routes>";
    }

    private String walk(int edges) {
        var route = new ArrayList<String>();
        while (route.size() < edges) {
            List<String> choices =
                    route.isEmpty() ? List.copyOf(nextEdges.keySet()) : nextEdges.get(route.get(route.size() - 1));
            if (choices == null) {
                route.clear();
            } else {
                route.add(choices.get(random.nextInt(choices.size())));
            }
        }
        return String.join(" ", route);
    }

    private static String edgeOf(String lane) {
        return lane.replaceFirst("_\\d+$", "");
    }

    private List<Element> elements(String file, String name) throws Exception {
        return listOf(DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve(file).toFile())
                .getElementsByTagName(name));
    }

    private static List<Element> listOf(NodeList nodes) {
        return IntStream.range(0, nodes.getLength())
                .mapToObj(index -> (Element) nodes.item(index))
                .toList();
    }
}
