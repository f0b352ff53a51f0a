import roadwave.input.Setting;
import roadwave.input.Unit;
import roadwave.mobility.Controller;
import roadwave.mobility.Situation;

/** Keeps a time headway by radar, and trusts the predecessor's CAM less the older it is. */
public record AgeAwareController(
        @Setting(unit = Unit.SECOND, orElse = "0.8 s") double headwayS,
        @Setting(unit = Unit.SECOND, orElse = "1 s") double trustS,
        @Setting(orElse = "0.4") double gapGain,
        @Setting(orElse = "1.2") double speedGain)
        implements Controller {

    @Override
    public double accelerationMps2(Situation now) {
        if (now.radar().isEmpty()) {
            return now.cruiseMps2();
        }
        Situation.Radar ahead = now.radar().get();
        double speedMps = now.own().speedMps();
        double announcedMps2 = now.cam(now.index() - 1)
                .map(cam -> cam.state().commandedAccelerationMps2() * Math.exp(-cam.ageS() / trustS))
                .orElse(0.0);
        return 0.3 * announcedMps2
                + gapGain * (ahead.gapM() - steadyGapM(speedMps))
                + speedGain * (ahead.speedMps() - speedMps);
    }

    @Override
    public double steadyGapM(double speedMps) {
        return 2 + headwayS * speedMps;
    }
}
