package roadwave.wideband.internal.file;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;

/**
 * An array of a file, of which only the header has been read.
 *
 * @param columnMajor whether the first index runs fastest, as in Fortran and MATLAB
 */
record StoredArray(List<Long> shape, boolean columnMajor, Parts parts, Content content) {
    /** Where the imaginary parts lie. */
    enum Parts {
        REAL,
        INTERLEAVED,
        REAL_THEN_IMAGINARY
    }

    /** Streams all numbers in the file's order, and then checks the checksum if there is one. */
    interface Content {
        void stream(Sink sink) throws IOException;
    }

    interface Sink {
        void accept(long first, double[] values, int count) throws IOException;
    }

    /** Real and imaginary parts count singly. Saturates, so that no header can overflow it. */
    static long numbers(List<Long> shape, Parts parts) {
        return (long)
                shape.stream().mapToDouble(Long::doubleValue).reduce(parts == Parts.REAL ? 1 : 2, (a, b) -> a * b);
    }

    long numbers() {
        return numbers(shape, parts);
    }

    /** The indices, from 0, of the element to which a number of the stream belongs. */
    long[] indices(long number) {
        long rest = parts == Parts.INTERLEAVED ? number / 2 : number;
        long[] indices = new long[shape.size()];
        for (int i = 0; i < indices.length; i++) {
            int axis = columnMajor ? i : indices.length - 1 - i;
            indices[axis] = rest % shape.get(axis);
            rest /= shape.get(axis);
        }
        return indices;
    }

    static String describe(List<Long> shape) {
        return shape.isEmpty()
                ? "a single number"
                : shape.stream().map(String::valueOf).collect(Collectors.joining(" x "));
    }
}
