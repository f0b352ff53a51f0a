package roadwave.scenarios.internal.study;

import java.util.Optional;
import java.util.OptionalInt;
import roadwave.results.internal.study.Identity;
import roadwave.results.internal.study.Version;

/** A run that is stored in a study's folder. */
interface FoundRun {
    /** Empty for a spare one. */
    OptionalInt number();

    Identity identity();

    /** Empty if its summary is lost. */
    Optional<Version> version();

    /** Empty if its scenario is damaged. */
    Optional<StoredSettings> settings(StudyPlan plan);
}
