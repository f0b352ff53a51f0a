package roadwave.phy.internal;

/**
 * A block error rate from the SINRs at which WiLabV2Xsim 6.2 loses 90, 50, 10 and 1 % of 350 B messages, on a highway
 * with line of sight. The log-odds of an error are straight between these points, and go on straight beyond them.
 *
 * <p>Validity: the curves already hold fast fading.
 */
public record WilabCurve(double at90Db, double at50Db, double at10Db, double at1Db) {
    /** At 6 Mbit/s. */
    public static final WilabCurve IEEE_80211P = new WilabCurve(-0.8, 1.0, 3.1, 5.2);

    private static final double LOG_ODDS_90 = StrictMath.log(9);
    private static final double LOG_ODDS_1 = -StrictMath.log(99);

    /** Returns −ln of the probability of success. */
    public double hazard(double sinrDb) {
        double logOdds;
        if (sinrDb < at50Db) {
            logOdds = LOG_ODDS_90 * (at50Db - sinrDb) / (at50Db - at90Db);
        } else if (sinrDb < at10Db) {
            logOdds = -LOG_ODDS_90 * (sinrDb - at50Db) / (at10Db - at50Db);
        } else {
            logOdds = -LOG_ODDS_90 + (LOG_ODDS_1 + LOG_ODDS_90) * (sinrDb - at10Db) / (at1Db - at10Db);
        }
        return StrictMath.log1p(StrictMath.exp(logOdds));
    }
}
