package roadwave.input;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The name by which scenarios pick a {@link Model}; unique within its kind. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ModelName {
    String value();

    /** What the model is, for the key reference and editors. */
    String doc() default "";
}
