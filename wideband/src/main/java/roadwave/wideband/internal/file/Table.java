package roadwave.wideband.internal.file;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** One of the small arrays beside H, to be written: doubles, or else flags. */
record Table(String name, List<Long> shape, boolean flags, Cell cell) {
    interface Cell {
        double at(int row, int column);
    }

    static List<Table> of(Layout layout, Site site) {
        List<Table> tables = new ArrayList<>(List.of(
                scalar(Names.CARRIER, layout.carrierHz()),
                scalar(Names.TONE_SPACING, layout.toneSpacingHz()),
                scalar(Names.SNAPSHOT, layout.snapshotS())));
        if (given(Names.ANCHORS, site.anchors(), layout.anchors())) {
            tables.add(points(Names.ANCHORS, List.of((long) layout.anchors(), 3L), site.anchors()));
        }
        site.farCorner().ifPresent(corner -> tables.add(points(Names.ROOM, List.of(3L), List.of(corner))));
        if (given(Names.TRUTH, site.truth(), layout.snapshots())) {
            tables.add(points(Names.TRUTH, List.of((long) layout.snapshots(), 3L), site.truth()));
        }
        if (given(Names.OBSTRUCTED, site.obstructed(), layout.anchors())) {
            tables.add(new Table(
                    Names.OBSTRUCTED,
                    List.of((long) layout.anchors(), (long) layout.snapshots()),
                    true,
                    (anchor, snapshot) -> site.obstructed().get(anchor).get(snapshot) ? 1 : 0));
        }
        return tables;
    }

    private static boolean given(String name, List<?> rows, int expected) {
        if (!rows.isEmpty() && rows.size() != expected) {
            throw new IllegalArgumentException(name + " has " + rows.size() + " rows instead of " + expected);
        }
        return !rows.isEmpty();
    }

    private static Table scalar(String name, double value) {
        return new Table(name, List.of(), false, (row, column) -> value);
    }

    private static Table points(String name, List<Long> shape, List<Point> points) {
        return new Table(name, shape, false, (row, column) -> switch (column) {
            case 0 -> points.get(row).xM();
            case 1 -> points.get(row).yM();
            default -> points.get(row).zM();
        });
    }

    int rows() {
        return shape.size() < 2 ? 1 : shape.get(0).intValue();
    }

    int columns() {
        return shape.isEmpty() ? 1 : shape.get(shape.size() - 1).intValue();
    }

    /** Little-endian. */
    byte[] bytes(boolean columnMajor) {
        int count = Math.multiplyExact(rows(), columns());
        ByteBuffer bytes = ByteBuffer.allocate(Math.multiplyExact(count, flags ? 1 : Double.BYTES))
                .order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < count; i++) {
            double value = columnMajor ? cell.at(i % rows(), i / rows()) : cell.at(i / columns(), i % columns());
            if (flags) {
                bytes.put((byte) value);
            } else {
                bytes.putDouble(value);
            }
        }
        return bytes.array();
    }
}
