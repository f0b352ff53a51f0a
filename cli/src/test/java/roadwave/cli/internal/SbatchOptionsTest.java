package roadwave.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import roadwave.cli.internal.SbatchOptions.Known;
import roadwave.input.InputException;

class SbatchOptionsTest {
    private static SbatchOptions of(String words) {
        return new SbatchOptions(List.of(words.split(" ")), Map.of("SLURM_CLUSTERS", "x", "SBATCH_CLUSTERS", "y"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--clusters=b", "--cluster=b", "--clusters b", "-Mb", "-M b", "-QMb", "-Ma -Mb"})
    void everySpellingNamesTheCluster(String words) {
        assertThat(of(words).get(Known.CLUSTERS)).contains("b");
        assertThat(of(words).others()).isEmpty();
    }

    @Test
    void optionsThatOnlyLookAlikePassUnchanged() {
        String words =
                "--cluster-constraint=a --wait-all-nodes=1 -Aa --account array --qos=q -H --overcommit --exclusive";

        assertThat(of(words).others()).containsExactly(words.split(" "));
        assertThat(of(words).get(Known.CLUSTERS)).contains("y");
        assertThat(of(words).get(Known.WAIT)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "--array=1-9%2, --throttle",
        "--arr 1-9, --max-tasks",
        "-a1-9, --max-tasks",
        "-Ha 1-9, --max-tasks",
        "--wrap=true, job script",
        "account=lab, expected an option",
        "-M, needs a value"
    })
    void whatWouldBreakTheJobsIsRefused(String words, String message) {
        assertThatThrownBy(() -> of(words)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }
}
