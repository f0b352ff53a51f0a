package roadwave.facilities.internal.fault;

import static roadwave.input.Range.NOT_NEGATIVE;
import static roadwave.input.Unit.SECOND;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import roadwave.input.ModelName;
import roadwave.input.Setting;
import roadwave.input.internal.packets.LogFile;
import roadwave.input.internal.packets.PacketLog;

/** The losses of a real drive. Every link that the fault covers loses what the log's one link lost. */
@ModelName(value = "log", doc = "Replays the losses of a packet log.")
public record LoggedLoss(
        @Setting(inline = true, doc = "The log.") LogFile log,

        @Setting(unit = SECOND, orElse = "0 s", range = NOT_NEGATIVE, doc = "How far into the log the replay starts.")
        double skipS,

        @Setting(
                orElse = "time",
                doc =
                        "Whether a CAM takes the fate of the message at its time in the log, or of the next message whatever the rates.")
        Match by,

        @Setting(orElse = "repeat", doc = "What happens once the log has run out.")
        Ending afterwards)
        implements FaultModel {

    /** Rates that differ by less are the same but for the clocks. */
    private static final double SAME_RATE = 0.02;

    /** How CAMs are matched to the log's messages. */
    public enum Match {
        TIME,
        MESSAGE
    }

    /** What follows the log's last message. */
    public enum Ending {
        REPEAT,
        DELIVER,
        LOSE
    }

    @Override
    public Fault create() {
        return new Playback(this, new LossPattern(log.read(), this));
    }

    /**
     * Reads the log, and says how it fits the run.
     *
     * @param activeS for how long the fault acts
     * @param camPeriodS empty unless CAMs are periodic
     */
    public List<String> notes(double activeS, OptionalDouble camPeriodS) {
        PacketLog read = log.read();
        var pattern = new LossPattern(read, this);
        var notes = new ArrayList<>(read.notes());
        long stretches = read.stretches().count();
        if (stretches > 1) {
            notes.add("its " + stretches + " passes or stretches are played one after the other");
        }
        double ratio = camPeriodS.orElse(Double.NaN) / read.periodS();
        if (!(Math.abs(ratio - 1) <= SAME_RATE)) {
            notes.add("it has a message every " + seconds(read.periodS()) + ", and the run "
                    + (camPeriodS.isPresent()
                            ? "a CAM every " + seconds(camPeriodS.getAsDouble())
                            : "no fixed CAM rate")
                    + (by == Match.TIME
                            ? "; bursts keep their length in seconds, not in messages"
                            : "; bursts keep their length in messages, not in seconds"));
        }
        double lastsS = (pattern.durationS() - skipS) * (by == Match.TIME ? 1 : ratio);
        if (!(activeS <= lastsS + read.periodS() / 2)) {
            String sequel = switch (afterwards) {
                case REPEAT -> "repeats from its beginning";
                case DELIVER -> "loses nothing more";
                case LOSE -> "loses everything";
            };
            notes.add(
                    Double.isNaN(lastsS)
                            ? "if it runs out, it " + sequel
                            : "it runs out after " + seconds(lastsS) + " of the fault's " + seconds(activeS)
                                    + ", and then " + sequel);
        }
        return notes.stream().map(note -> log.name() + ": " + note).toList();
    }

    static String seconds(double timeS) {
        return BigDecimal.valueOf(timeS)
                        .round(new MathContext(4))
                        .stripTrailingZeros()
                        .toPlainString() + " s";
    }
}
