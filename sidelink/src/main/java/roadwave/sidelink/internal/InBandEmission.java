package roadwave.sidelink.internal;

import roadwave.phy.internal.Decibels;

/**
 * What a sender leaks into the resource blocks outside its own: the most that TS 36.101 and 38.101-1 allow, less the
 * margins by which real devices are taken to do better.
 */
record InBandEmission(Grid grid, int bitsPerSymbol, Margins margins) {
    /** W, X, Y and Z of TR 36.843. */
    record Margins(double nearDb, double floorDb, double imageDb, double carrierDb) {}

    /** The share of the power that falls into each subchannel, where the leakage comes on top. */
    double[] shares(int first, int width) {
        int size = grid.subchannelSize();
        double[] shares = new double[grid.subchannels()];
        for (int block = 0; block < shares.length * size; block++) {
            shares[block / size] += relativeTo(first * size, width * size, block) / (width * size);
        }
        return shares;
    }

    /** The power in a block over that in each of the {@code count} blocks in use from {@code lowest} on. */
    double relativeTo(int lowest, int count, int block) {
        int apart = apart(lowest, count, block);
        if (apart <= 0) {
            return 1;
        }
        double floorDb = Math.max(-25 - Decibels.of((double) grid.blocks() / count), -30) - margins.floorDb();
        double nearDb = 2 * Decibels.of(errorVector()) - 3 - 5.0 * (apart - 1) / count - margins.nearDb();
        int mirrored = grid.blocks() - 1 - block;
        return Decibels.toRatio(Math.max(floorDb, nearDb))
                + (apart(lowest, count, mirrored) <= 0 ? Decibels.toRatio(-25 - margins.imageDb()) : 0)
                + (Math.abs(mirrored - block) <= 1 ? Decibels.toRatio(-25 - margins.carrierDb()) : 0);
    }

    private static int apart(int lowest, int count, int block) {
        return Math.max(lowest - block, block - (lowest + count - 1));
    }

    private double errorVector() {
        return switch (bitsPerSymbol) {
            case 2 -> 0.175;
            case 4 -> 0.125;
            default -> 0.08;
        };
    }
}
