package roadwave.scenarios;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;

/** What a run's replay.html holds, decoded without the page's scripts. */
final class ReplayData {
    final JsonNode header;
    final List<Link> links = new ArrayList<>();
    final List<Arrival> arrivals = new ArrayList<>();
    final List<Member> members = new ArrayList<>();

    record Link(int timeMs, boolean isReceived) {}

    record Arrival(int timeMs, String sender, String receiver, boolean isRelayed) {}

    record Member(String id, float gapM, float speedMps, float leaderAgeS, float predecessorAgeS, int flags) {}

    ReplayData(Ran run) throws IOException {
        header = new ObjectMapper().readTree(run.text("replay.html").split("id=\"recording\">", 2)[1]);
        ByteBuffer data = ByteBuffer.wrap(
                new GZIPInputStream(new ByteArrayInputStream(header.get("data").binaryValue())).readAllBytes());
        while (data.hasRemaining()) {
            readRecord(data, data.get(), data.getInt(), data.getChar());
        }
    }

    private void readRecord(ByteBuffer data, int kind, int timeMs, int count) {
        int owner = kind == 0 ? 0 : data.getChar();
        int receiver = 0;
        for (int item = 0; item < count; item++) {
            int number = data.getChar();
            receiver += number;
            switch (kind) {
                case 0 -> data.get(new byte[10]);
                case 1 -> links.add(new Link(timeMs, data.get() % 2 == 1));
                case 2, 3 -> arrivals.add(new Arrival(timeMs, id(owner), id(receiver), kind == 3));
                default ->
                    members.add(new Member(
                            id(number),
                            data.getFloat(),
                            data.getFloat(),
                            data.getFloat(),
                            data.getFloat(),
                            data.get()));
            }
        }
    }

    private String id(int number) {
        return header.get("vehicles").get(number).get("id").asText();
    }
}
