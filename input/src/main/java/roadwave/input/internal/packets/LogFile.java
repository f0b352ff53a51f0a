package roadwave.input.internal.packets;

import static roadwave.input.Range.POSITIVE;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import roadwave.input.InputException;
import roadwave.input.Setting;
import roadwave.input.SettingException;
import roadwave.input.internal.text.Columns;

/** A packet log, how to read it, and which of its links are wanted. */
public record LogFile(
        @Setting(doc = "A packet log, with time_s and either received or sequence.")
        Path file,

        @Setting(doc = "Takes only this sender of the log.") Optional<String> logSender,

        @Setting(doc = "Takes only this receiver of the log.")
        Optional<String> logReceiver,

        @Setting(doc = "Takes only this pass of the log.") Optional<String> pass,

        @Setting(
                range = POSITIVE,
                doc =
                        "How many sequence numbers there are before they wrap, such as 256; found from the log by default.")
        OptionalLong wrap,

        @Setting(
                orElse = "false",
                doc = "The sender keeps to no period, so a long wait between two messages is no break in the log.")
        boolean irregular,

        @Setting(
                orElse = "{}",
                doc =
                        "Columns by name or number, or none. The keys are time, received, sequence, generated, distance, sender, receiver, pass and event.")
        Map<String, String> columns,

        @Setting(orElse = "{}", doc = "The units of those columns, as in {time: ms}.")
        Map<String, String> units) {

    public LogFile {
        if (wrap.orElse(2) < 2) {
            throw new SettingException("wrap", "expected how many sequence numbers there are, such as 256 for 8 bits");
        }
    }

    /** Messages name the keys of a scenario. */
    public PacketLog read() {
        return read(new Columns.Choices(columns, units, key -> "columns." + key, key -> "units." + key));
    }

    /** Messages name the options of the command line. */
    public PacketLog readForCommand() {
        return read(new Columns.Choices(
                columns, units, key -> "--column " + key + "=NAME", key -> "--unit " + key + "=UNIT"));
    }

    public String name() {
        return String.valueOf(file.getFileName());
    }

    /** For a fault of the log as a whole. */
    public InputException error(String problem) {
        return new InputException(file + ": " + problem);
    }

    private PacketLog read(Columns.Choices choices) {
        return LogReader.read(this, choices);
    }
}
