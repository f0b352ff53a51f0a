package roadwave.facilities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeoBroadcastTest {
    @ParameterizedTest
    @ValueSource(doubles = {0, 30, 90, 225})
    void areasAgreeWithJavasOwnShapes(double azimuthDeg) {
        var turn = AffineTransform.getTranslateInstance(40, -20);
        turn.rotate(Math.toRadians(90 - azimuthDeg));
        Shape rectangle = turn.createTransformedShape(new Rectangle2D.Double(-100, -30, 200, 60));
        Shape ellipse = turn.createTransformedShape(new Ellipse2D.Double(-100, -30, 200, 60));
        var random = new Random(1);

        for (int point = 0; point < 1000; point++) {
            double xM = random.nextDouble(-100, 150);
            double yM = random.nextDouble(-150, 100);
            assertThat(GeoBroadcast.rectangle(40, -20, 100, 30, azimuthDeg).covers(xM, yM))
                    .isEqualTo(rectangle.contains(xM, yM));
            assertThat(GeoBroadcast.ellipse(40, -20, 100, 30, azimuthDeg).covers(xM, yM))
                    .isEqualTo(ellipse.contains(xM, yM));
            assertThat(GeoBroadcast.circle(40, -20, 100).covers(xM, yM)).isEqualTo(Math.hypot(xM - 40, yM + 20) <= 100);
        }
    }

    @Test
    void badValuesAreNamed() {
        assertThatThrownBy(() -> GeoBroadcast.circle(0, 0, Double.NaN)).hasMessageContaining("more than 0 m");
        assertThatThrownBy(() -> GeoBroadcast.circle(Double.NaN, 0, 1)).hasMessageContaining("finite");
        assertThatThrownBy(() -> GeoBroadcast.circle(0, 0, 1).withHopLimit(0)).hasMessageContaining("1 to 255");
        assertThatThrownBy(() -> GeoBroadcast.circle(0, 0, 1).withLifetimeS(0)).hasMessageContaining("lifetime");
    }
}
