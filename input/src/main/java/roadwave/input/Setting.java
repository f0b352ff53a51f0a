package roadwave.input;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a record component a scenario key. The key is the component's name less its {@link Unit}'s suffix, so {@code
 * double gapM} is set by {@code gap: 5 m}.
 *
 * <p>A component may be a {@code double}, {@code int}, {@code long}, {@code boolean}, {@code String}, enum (typed in
 * kebab case), {@code Path} (an existing file, named relative to the scenario), another such record, a kind of {@link
 * Model}, or an {@code Optional}, {@code OptionalDouble}, {@code OptionalInt}, {@code OptionalLong}, {@code List} or
 * {@code Map<String, ?>} of those. Rules that span components go in the record's constructor, which throws {@link
 * SettingException}.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Setting {
    /** What the key means, for the key reference and editors. */
    String doc() default "";

    /** The unit in which the component holds its value; users may type any unit of the same dimension. */
    Unit unit() default Unit.NONE;

    /**
     * The default, in YAML as a user would type it. Without one the key is required, unless the component is optional.
     * What a user gives for a record or map is laid over the default key by key; the default's {@code model} applies
     * when the user names none.
     */
    String orElse() default "";

    Range range() default Range.ANY;

    /** Whether the keys of this record or model stand among those of the enclosing record, with no key of their own. */
    boolean inline() default false;
}
