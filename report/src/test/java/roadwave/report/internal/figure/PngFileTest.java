package roadwave.report.internal.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PngFileTest {
    private static final int WIDTH = 37;
    private static final int HEIGHT = 21;

    @Test
    void imageIoReadsEveryPixelBack(@TempDir Path folder) throws IOException {
        int[] pixels =
                new Random(1).ints(WIDTH * HEIGHT).map(rgb -> rgb | 0xFF000000).toArray();
        var image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_3BYTE_BGR);
        image.setRGB(0, 0, WIDTH, HEIGHT, pixels, 0, WIDTH);
        Path file = folder.resolve("noise.png");

        PngFile.write(image, file);

        BufferedImage read = ImageIO.read(file.toFile());
        assertThat(read.getRGB(0, 0, read.getWidth(), read.getHeight(), null, 0, WIDTH))
                .isEqualTo(pixels);
    }
}
