package roadwave.facilities;

import roadwave.input.Model;

/** Sets the least time between a station's frames from the load that it senses. Implement it as a record of its settings. */
public interface CongestionControl extends Model {
    /** Called once for each station. */
    Gate newGate();

    /** One station's state. */
    interface Gate {
        /**
         * Called every 100 ms with ETSI's busy ratio over that time.
         *
         * @param sinceFrameS infinite before the station's first frame
         */
        void measured(double busyRatio, double sinceFrameS);

        /** Called when a CAM or a message has passed. */
        default void passed(double airtimeS) {}

        /** The least time from the last frame to the next. It is asked again after each of the other calls. */
        double intervalS();
    }
}
