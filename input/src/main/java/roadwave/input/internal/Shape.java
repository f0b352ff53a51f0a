package roadwave.input.internal;

import java.lang.invoke.MethodType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import roadwave.input.InputException;
import roadwave.input.Model;
import roadwave.input.Setting;

/** The kinds of value that a {@link Setting} can have: Java's types as the binder, writer and schema see them. */
public sealed interface Shape {
    /** A {@code double}, {@code int}, {@code long}, {@code boolean}, string, path, program, enum or {@link Distribution}. */
    record Single(Class<?> type) implements Shape {}

    /** A record of settings. */
    record Section(Class<?> type) implements Shape {}

    /** A kind of {@link Model}. */
    record Choice(Class<?> kind) implements Shape {}

    /** Any number of values. */
    record ListOf(Shape item) implements Shape {}

    /** Values under names that the user chooses. */
    record MapOf(Shape value) implements Shape {}

    /** A value that may be left out; {@code wrapper} is {@link Optional} or a primitive form of it. */
    record Maybe(Class<?> wrapper, Shape value) implements Shape {}

    /** All the keys of a section that nothing else takes, as {@link Arguments}. */
    record Rest() implements Shape {}

    /** What is left without any list, map or optional around it. */
    default Shape element() {
        if (this instanceof ListOf list) {
            return list.item().element();
        }
        if (this instanceof MapOf map) {
            return map.value().element();
        }
        return this instanceof Maybe maybe ? maybe.value().element() : this;
    }

    static Shape of(Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            Shape last = of(arguments[arguments.length - 1]);
            Map<Type, Shape> containers = Map.of(
                    List.class,
                    new ListOf(last),
                    Map.class,
                    new MapOf(last),
                    Optional.class,
                    new Maybe(Optional.class, last));
            return Optional.ofNullable(containers.get(generic.getRawType())).orElseThrow(() -> unsupported(type));
        }
        if (!(type instanceof Class<?> plain)) {
            throw unsupported(type);
        }
        Class<?> primitive = Map.<Class<?>, Class<?>>of(
                        OptionalDouble.class,
                        double.class,
                        OptionalInt.class,
                        int.class,
                        OptionalLong.class,
                        long.class)
                .get(plain);
        if (primitive != null) {
            return new Maybe(plain, new Single(primitive));
        }
        Class<?> unboxed = MethodType.methodType(plain).unwrap().returnType();
        if (plain == Arguments.class) {
            return new Rest();
        }
        if (plain == ProgramName.class) {
            return new Single(plain);
        }
        if (plain.isRecord()) {
            return new Section(plain);
        }
        if (plain.isEnum()
                || plain == Distribution.class
                || Set.of(double.class, int.class, long.class, boolean.class, String.class, Path.class)
                        .contains(unboxed)) {
            return new Single(unboxed);
        }
        if (Model.class.isAssignableFrom(plain)) {
            return new Choice(plain);
        }
        throw unsupported(type);
    }

    private static InputException unsupported(Type type) {
        return new InputException("a @Setting cannot be of type " + type.getTypeName());
    }
}
