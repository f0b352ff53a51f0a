package roadwave.results.internal.replay;

import java.util.Arrays;
import java.util.stream.Stream;
import roadwave.engine.internal.Scheduler;
import roadwave.facilities.internal.Cam;
import roadwave.facilities.internal.CamCopy;
import roadwave.facilities.internal.NetworkListener;
import roadwave.mobility.internal.Vehicle;
import roadwave.phy.internal.access.Access;

/** Records what resets a data age in the results: a CAM's first arrival, after any delay, and be it through a relay. */
final class ArrivalTrack implements NetworkListener {
    private final Tape tape;
    private final Scheduler scheduler;
    private final Access access;

    ArrivalTrack(Tape tape, Scheduler scheduler, Access access) {
        this.tape = tape;
        this.scheduler = scheduler;
        this.access = access;
    }

    @Override
    public void camReceived(Cam cam, int[] receiverSlots, int count) {
        if (count > 0) {
            append(
                    Tape.Kind.ARRIVAL,
                    cam,
                    count,
                    Arrays.stream(receiverSlots, 0, count)
                            .mapToObj(slot -> access.transceiver(slot).vehicle()));
        }
    }

    @Override
    public void camRelayed(CamCopy copy, Vehicle receiver) {
        append(Tape.Kind.RELAYED, copy.original(), 1, Stream.of(receiver));
    }

    private void append(Tape.Kind kind, Cam cam, int count, Stream<Vehicle> receivers) {
        tape.append(kind, scheduler.nowNs(), count, data -> {
            data.writeShort(tape.number(cam.sender()));
            int last = 0;
            for (int number : receivers.mapToInt(tape::number).sorted().toArray()) {
                data.writeShort(number - last);
                last = number;
            }
        });
    }
}
